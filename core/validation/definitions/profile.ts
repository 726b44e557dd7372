import type { ElementDefinition, StructureDefinition, StructureDefinitionContext } from 'fhir/r4';
import { CORE_STRUCTURE } from '../canonical';
import { Cursor, type Step } from './cursor';
import { constrain, Rule } from './rule';
import type { Types } from './types';

export interface Profile {
  url: string;
  type: string;
  root: Rule;
  contexts: readonly StructureDefinitionContext[];
  contextInvariants: readonly string[];
  /** Other profiles that it demands as well. */
  imposed: readonly string[];
  /** Why part of the definition was left out. */
  gaps: readonly string[];
}

/** A profile that adds nothing to its type. */
export function plainProfile(url: string, type: string, gaps: readonly string[] = []): Profile {
  const root = new Rule(type);
  root.types = [{ code: type, profiles: [], targets: [] }];
  return { url, type, root, contexts: [], contextInvariants: [], imposed: [], gaps };
}

/**
 * Lays a differential over a copy of the base profile's rules, so no snapshot is needed.
 * The snapshot serves when there is no differential, or when what it builds on is not at hand.
 */
export function compileProfile(
  definition: StructureDefinition,
  base: Profile | undefined,
  types: Types,
  rootOf: (url: string) => Rule | undefined,
): Profile {
  const { url, type, differential, snapshot } = definition;
  // A logical model builds on no FHIR type. It is compiled only to be compared.
  const isModel = definition.kind === 'logical';
  const useSnapshot = snapshot !== undefined && (!differential || (!base && !isModel));
  const gaps =
    useSnapshot || isModel ? [] : [...(base?.gaps ?? [`its base ${definition.baseDefinition} is not known`])];
  const root = (base && !useSnapshot ? base : plainProfile(url, type)).root.clone();
  root.types = plainProfile(url, type).root.types;
  const cursor = new Cursor(
    root,
    types.lineage(type).length > 0 ? types.shape(type) : undefined,
    types,
    rootOf,
  );
  for (const element of (useSnapshot ? snapshot : differential)?.element ?? []) {
    const step = cursor.moveTo(element);
    if (!step) {
      gaps.push(`${element.path} is not an element of FHIR R4`);
      continue;
    }
    const { rule } = step;
    // An extension that may occur once says so at its root, and a slice for it need not repeat that.
    const extension = element.type?.[0]?.code === 'Extension' ? element.type[0].profile?.[0] : undefined;
    if (extension && rule.sliceName && element.max === undefined && rootOf(extension)?.max === 1)
      rule.max = Math.min(rule.max, 1);
    constrain(rule, useSnapshot ? withoutCoreRules(element, step) : element, isCore(url));
  }
  if (cursor.lacksProfile && snapshot && !useSnapshot)
    return compileProfile({ ...definition, differential: undefined }, base, types, rootOf);
  return {
    url,
    type,
    root,
    contexts: definition.context ?? base?.contexts ?? [],
    contextInvariants: definition.contextInvariant ?? base?.contextInvariants ?? [],
    imposed: (definition.extension ?? []).flatMap(
      ({ url, valueCanonical }) => (url === IMPOSE_PROFILE && valueCanonical) || [],
    ),
    gaps,
  };
}

const IMPOSE_PROFILE = `${CORE_STRUCTURE}structuredefinition-imposeProfile`;

const isCore = (url: string): boolean => url.startsWith(CORE_STRUCTURE);

/** Checked by the engine itself, or advice only, so they are in no shape. */
const UNIVERSAL_INVARIANTS = new Set(['ele-1', 'ext-1', 'ref-1', 'dom-3', 'dom-6', 'txt-1', 'txt-2']);

/** A snapshot repeats R4's invariants and patterns, faults included. They are checked once, in their mended form. */
function withoutCoreRules(element: ElementDefinition, { field, shape }: Step): ElementDefinition {
  const known = [...(field?.rule.invariants ?? []), ...(shape?.rule.invariants ?? [])];
  const constraint = element.constraint?.filter(
    ({ key }) => !UNIVERSAL_INVARIANTS.has(key) && !known.some((invariant) => invariant.key === key),
  );
  const isPrimitiveValue = element.path.endsWith('.value') && element.type?.[0]?.code?.includes('/fhirpath/');
  return isPrimitiveValue
    ? { path: element.path, min: element.min, maxLength: element.maxLength }
    : { ...element, constraint };
}

/** The rule with an element id such as `Composition.section:summary`. */
export function ruleById(root: Rule, id: string): Rule | undefined {
  let rule: Rule | undefined = root;
  for (const segment of id.split('.').slice(1)) {
    const [name = '', sliceName] = segment.replace('[x]', '').split(':');
    rule = rule?.child(name);
    if (sliceName) rule = rule?.slices.find((slice) => slice.sliceName === sliceName);
  }
  return rule;
}
