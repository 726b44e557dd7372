import { isDefinition, Library, type CoreDefinitions, type Definition } from '../definitions/library';
import { reasonOf, whenLoaded } from '../on-demand';
import { changeOf, paired, type Change } from './change';
import { diffProfiles } from './diff-profiles';
import { diffCodeSystems, diffValueSets } from './diff-terminology';

export interface DefinitionDiff {
  kind: Definition['resourceType'];
  url: string;
  status: 'added' | 'removed' | 'changed';
  /** Empty unless the status is `changed`. */
  changes: Change[];
}

export interface PackDiff {
  /** In order of URL. */
  definitions: DefinitionDiff[];
  /** How many are on both sides with the same rules. Wording, versions and dates are not compared. */
  unchanged: number;
}

type Named = Definition & { url: string };

/** What changes from `a` to `b`. As in validation, the last of several definitions with one URL counts. */
export function diffWithCore(
  core: CoreDefinitions,
  a: readonly unknown[],
  b: readonly unknown[],
): Promise<PackDiff> {
  const [left, right] = [new Library(core, a), new Library(core, b)];
  const byUrl = (list: readonly unknown[]): Map<string, Named> =>
    new Map(
      list
        .filter(isDefinition)
        .map((definition) => [`${definition.resourceType} ${definition.url}`, definition]),
    );

  function changesOf(before: Named, after: Named): Change[] {
    try {
      if (before.resourceType === 'CodeSystem' && after.resourceType === 'CodeSystem')
        return diffCodeSystems(before, after);
      if (before.resourceType === 'ValueSet' && after.resourceType === 'ValueSet')
        return diffValueSets(before, after);
      const [x, y] = [left.profile(before.url), right.profile(after.url)];
      if (!x || !y) return [];
      // A definition that could be read only in part is never passed off as unchanged.
      return [
        ...changeOf('', 'content', x.gaps.join('; ') || undefined, y.gaps.join('; ') || undefined),
        ...diffProfiles(x, y, right.types),
      ];
    } catch (error) {
      return changeOf('', 'content', undefined, `it is malformed (${reasonOf(error)})`);
    }
  }

  return whenLoaded(() => {
    const pairs = paired(byUrl(a), byUrl(b));
    const definitions = pairs.flatMap(([before, after]): DefinitionDiff[] => {
      const either = after ?? before;
      const changes = before && after ? changesOf(before, after) : [];
      if (!either || (before && after && changes.length === 0)) return [];
      const status = !before ? 'added' : after ? 'changed' : 'removed';
      return [{ kind: either.resourceType, url: either.url, status, changes }];
    });
    return {
      definitions: definitions.sort((x, y) => x.url.localeCompare(y.url)),
      unchanged: pairs.length - definitions.length,
    };
  });
}
