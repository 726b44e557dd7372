import type { Rule } from '../definitions/rule';
import type { Report } from '../walk/report';
import { NONE, type Element } from '../walk/element';
import type { Context } from './context';

const DEFAULT_SLICE = '@default';

/**
 * The members of each slice, by the slice's position; undefined for a slice that cannot be told apart.
 * https://hl7.org/fhir/R4/profiling.html#slicing
 */
export function assignSlices(
  group: readonly Element[],
  rule: Rule,
  context: Context,
  report: Report,
): (readonly Element[] | undefined)[] {
  if (group.length === 0) return rule.slices.map(() => NONE);
  const { name, slices, slicing } = rule;
  const matchers = context.discriminators.matchersOf(rule);
  const members = matchers.map((matcher) => matcher && ([] as Element[]));
  const isDecidable = !members.includes(undefined);
  let furthest = 0;
  let strayed = false;
  for (const element of group) {
    if (element.broken) continue;
    let position = -1;
    for (let index = 0; index < matchers.length; index++) {
      const slice = slices[index];
      const matcher = matchers[index];
      if (!matcher) report.warn(element, 'sliceUnchecked', { slice: `${name}:${slice?.sliceName}` });
      else if (slice?.sliceName === DEFAULT_SLICE || !matcher(element, context)) continue;
      else if (position < 0) position = index;
      else
        report.error(element, 'sliceAmbiguous', {
          name,
          slices: `${slices[position]?.sliceName}, ${slice?.sliceName}`,
        });
    }
    if (position < 0) position = slices.findIndex((slice) => slice.sliceName === DEFAULT_SLICE);
    if (position < 0) {
      strayed = true;
      if (slicing?.rules !== 'closed' || !isDecidable) continue;
      report.error(element, 'sliceClosed', {
        name,
        slices: slices.map((slice) => slice.sliceName).join(', '),
      });
      continue;
    }
    if ((slicing?.ordered && position < furthest) || (slicing?.rules === 'openAtEnd' && strayed)) {
      report.error(element, 'sliceOrder', { name });
    }
    furthest = Math.max(furthest, position);
    members[position]?.push(element);
  }
  return members;
}
