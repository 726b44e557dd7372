import type { ElementDefinition, ElementDefinitionSlicing } from 'fhir/r4';
import { constrain, Rule } from './rule';
import { choiceKey, type Field, type Shape, type Types } from './types';

const CLOSED_BY_TYPE: ElementDefinitionSlicing = {
  discriminator: [{ type: 'type', path: '$this' }],
  rules: 'closed',
};

const OPEN_TYPES = new Set(['Resource', 'BackboneElement', 'Element']);

export interface Step {
  segment: string;
  rule: Rule;
  field: Field | undefined;
  /** Undefined where the type is still open, as under a choice. */
  shape: Shape | undefined;
}

/** Finds each element's rule. Ids are optional, so an element belongs to the slice last opened above it. */
export class Cursor {
  /** Whether the definition narrows a profile that is not at hand. */
  lacksProfile = false;
  private readonly steps: Step[];
  /** The rules that the definition has an element for. */
  private readonly stated = new Set<Rule>();

  constructor(
    root: Rule,
    shape: Shape | undefined,
    private readonly types: Types,
    private readonly rootOf: (url: string) => Rule | undefined,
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
    this.unfold(parent.rule);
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
    if (element && slice === undefined) this.stated.add(rule);
    if (slice !== undefined && !narrows) {
      // As in the reference validator, slicing a choice without naming it first leaves no other type.
      if (element && typed && !this.stated.has(rule)) rule.slicing ??= CLOSED_BY_TYPE;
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

  /** What is said under an element that has a profile narrows that profile, slices included. */
  private unfold(rule: Rule): void {
    const [only, other] = rule.types?.flatMap((type) => type.profiles) ?? [];
    if (only === undefined || other !== undefined || rule.types?.length !== 1 || rule.children.length > 0)
      return;
    const root = this.rootOf(only);
    if (root) rule.children = root.clone().children;
    else this.lacksProfile = true;
  }

  private narrowedShape({ types }: Rule): Shape | undefined {
    const only = types?.length === 1 ? types[0]?.code : undefined;
    const isConcrete = only !== undefined && !OPEN_TYPES.has(only) && this.types.lineage(only).length > 0;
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
