import type { ElementDefinition, StructureDefinition, StructureDefinitionContext } from 'fhir/r4';
import { CORE_STRUCTURE } from './canonical';
import { constrain, Rule } from './rule';
import { choiceKey, type Field, type Shape, type Types } from './types';

export interface Profile {
  url: string;
  type: string;
  root: Rule;
  contexts: readonly StructureDefinitionContext[];
  contextInvariants: readonly string[];
  /** Why part of the definition was left out. */
  gaps: readonly string[];
}

/** A profile that adds nothing to its type. */
export function plainProfile(url: string, type: string, gaps: readonly string[] = []): Profile {
  const root = new Rule(type);
  root.types = [{ code: type, profiles: [], targets: [] }];
  return { url, type, root, contexts: [], contextInvariants: [], gaps };
}

/**
 * Lays a differential over a copy of the base profile's rules, so no snapshot is needed.
 * The snapshot serves when there is no differential, or when the base is not at hand.
 */
export function compileProfile(
  definition: StructureDefinition,
  base: Profile | undefined,
  types: Types,
): Profile {
  const { url, type, differential, snapshot } = definition;
  const useSnapshot = snapshot !== undefined && (!differential || !base);
  const gaps = useSnapshot ? [] : [...(base?.gaps ?? [`its base ${definition.baseDefinition} is not known`])];
  const root = (base && !useSnapshot ? base : plainProfile(url, type)).root.clone();
  root.types = plainProfile(url, type).root.types;
  const cursor = new Cursor(root, types.lineage(type).length > 0 ? types.shape(type) : undefined, types);
  for (const element of (useSnapshot ? snapshot : differential)?.element ?? []) {
    const step = cursor.moveTo(element);
    if (!step) gaps.push(`${element.path} is not an element of FHIR R4`);
    else constrain(step.rule, useSnapshot ? withoutCoreInvariants(element, step) : element, isCore(url));
  }
  return {
    url,
    type,
    root,
    contexts: definition.context ?? base?.contexts ?? [],
    contextInvariants: definition.contextInvariant ?? base?.contextInvariants ?? [],
    gaps,
  };
}

const isCore = (url: string): boolean => url.startsWith(CORE_STRUCTURE);

/** Checked by the engine itself, or advice only, so they are in no shape. */
const UNIVERSAL_INVARIANTS = new Set(['ele-1', 'ext-1', 'ref-1', 'dom-3', 'dom-6', 'txt-2']);

/** A snapshot repeats R4's invariants, faults included. They are checked once, in their mended form. */
function withoutCoreInvariants(element: ElementDefinition, { field, shape }: Step): ElementDefinition {
  const known = [...(field?.rule.invariants ?? []), ...(shape?.rule.invariants ?? [])];
  const constraint = element.constraint?.filter(
    ({ key }) => !UNIVERSAL_INVARIANTS.has(key) && !known.some((invariant) => invariant.key === key),
  );
  return { ...element, constraint };
}

interface Step {
  segment: string;
  rule: Rule;
  field: Field | undefined;
  /** Undefined where the type is still open, as under a choice. */
  shape: Shape | undefined;
}

/** Finds each element's rule. Ids are optional, so an element belongs to the slice last opened above it. */
class Cursor {
  private readonly steps: Step[];

  constructor(
    root: Rule,
    shape: Shape | undefined,
    private readonly types: Types,
  ) {
    this.steps = [{ segment: root.name, rule: root, field: undefined, shape }];
  }

  moveTo(element: ElementDefinition): Step | undefined {
    const segments = element.path.split('.');
    const ids = element.id?.includes(':') ? element.id.split('.') : [];
    for (let depth = 1; depth < segments.length; depth++) {
      const segment = segments[depth] ?? '';
      const isLast = depth === segments.length - 1;
      const idSlice = ids.length === segments.length ? (ids[depth]?.split(':')[1] ?? null) : undefined;
      const open = this.steps[depth];
      const isOpen =
        open?.segment === segment && (idSlice === undefined || idSlice === (open.rule.sliceName ?? null));
      if (!isLast && isOpen) continue;
      this.steps.length = depth;
      const sliceName = (isLast ? element.sliceName : undefined) ?? idSlice ?? undefined;
      const step = this.descend(segment, sliceName, isLast ? element : undefined);
      if (!step) return undefined;
      this.steps.push(step);
    }
    this.steps.length = segments.length;
    return this.steps.at(-1);
  }

  private descend(segment: string, sliceName?: string, element?: ElementDefinition): Step | undefined {
    const parent = this.steps.at(-1);
    if (!parent) return undefined;
    const written = segment.replace('[x]', '');
    const shape = parent.shape ?? this.narrowedShape(parent.rule);
    const fields = [...(shape?.fields.values() ?? [])].filter(
      (field) => field.name === written || field.key === written,
    );
    // Every primitive has a `value`, which is the element itself.
    if (written === 'value' && shape?.path === 'Element')
      return this.primitiveValue(parent, segment, element);
    if (shape && fields.length === 0) return undefined;

    const name = fields[0]?.name ?? written;
    let rule = parent.rule.child(name);
    if (!rule)
      parent.rule.children.push((rule = new Rule(name, fields[0]?.rule.isChoice ?? segment !== written)));
    // `valueQuantity` is short for the slice `value[x]:valueQuantity`, except that an extension has no other value.
    const isShorthand = name !== written;
    const narrows = isShorthand && shape?.path === 'Extension' && rule.slices.length === 0;
    const slice = isShorthand ? written : sliceName;
    const typed = rule.isChoice
      ? fields.find((field) => choiceKey(name, field.type.code) === slice)
      : undefined;
    if (slice !== undefined && !narrows) {
      if (element?.slicing && !rule.slicing && !rule.isChoice) rule.slicing = element.slicing;
      rule = sliceOf(rule, slice);
    }
    if (typed && (narrows || !rule.types)) {
      const inherited = rule.types?.find((type) => type.code === typed.type.code);
      rule.types = [inherited ?? { code: typed.type.code, profiles: [], targets: [] }];
    }
    const field = typed ?? fields[0];
    const isSettled = field && !field.holdsResource && (typed || !rule.isChoice);
    return { segment, rule, field, shape: isSettled ? this.types.shapeOf(field) : undefined };
  }

  private narrowedShape({ types }: Rule): Shape | undefined {
    const only = types?.length === 1 ? types[0]?.code : undefined;
    const isConcrete = only !== undefined && only !== 'Resource' && this.types.lineage(only).length > 0;
    return isConcrete ? this.types.shape(only) : undefined;
  }

  private primitiveValue(parent: Step, segment: string, element: ElementDefinition | undefined): Step {
    const rule = new Rule('value');
    if (element) constrain(rule, element, false);
    parent.rule.maxLength ??= rule.maxLength;
    parent.rule.regex ??= rule.regex;
    if (rule.min > 0) {
      const constraint = { key: 'value', human: 'Must have a value', expression: 'hasValue()' };
      constrain(parent.rule, { path: segment, constraint: [{ ...constraint, severity: 'error' }] }, false);
    }
    return { segment, rule, field: undefined, shape: undefined };
  }
}

/** A slice named `a/b` is a slice of the slice `a`, where there is one. */
function sliceOf(sliced: Rule, sliceName: string): Rule {
  const outer = sliced.slices.find((slice) => sliceName.startsWith(`${slice.sliceName}/`));
  if (outer) {
    outer.slicing ??= sliced.slicing && { ...sliced.slicing, rules: 'open' };
    return sliceOf(outer, sliceName);
  }
  let slice = sliced.slices.find((candidate) => candidate.sliceName === sliceName);
  if (!slice) {
    slice = new Rule(sliced.name, sliced.isChoice);
    slice.sliceName = sliceName;
    sliced.slices.push(slice);
  }
  return slice;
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
