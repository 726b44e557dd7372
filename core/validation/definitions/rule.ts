import type { ElementDefinition, ElementDefinitionSlicing, ElementDefinitionType, Extension } from 'fhir/r4';
import { CORE_STRUCTURE, withoutVersion } from '../canonical';

export interface Invariant {
  key: string;
  severity: 'error' | 'warning';
  human: string;
  expression: string;
  /** R4's own expressions often come out empty where they do not apply. */
  emptyPasses: boolean;
}

export interface TypeRule {
  code: string;
  /** A URL, followed by `#` and an element's id where only that part of the profile applies. */
  profiles: readonly string[];
  targets: readonly string[];
  /** Where a reference's target may be: `contained`, `bundled` or `referenced`. */
  aggregation?: readonly string[];
}

export interface Binding {
  strength: 'required' | 'extensible' | 'preferred' | 'example';
  valueSet: string | undefined;
  maxValueSet: string | undefined;
}

/** What one definition demands of one element. A profile's rules hold only what it adds to R4. */
export class Rule {
  sliceName: string | undefined = undefined;
  min = 0;
  max = Infinity;
  types: readonly TypeRule[] | undefined = undefined;
  fixed: unknown = undefined;
  pattern: unknown = undefined;
  minValue: unknown = undefined;
  maxValue: unknown = undefined;
  maxLength: number | undefined = undefined;
  minLength: number | undefined = undefined;
  maxDecimals: number | undefined = undefined;
  maxBytes: number | undefined = undefined;
  regex: string | undefined = undefined;
  binding: Binding | undefined = undefined;
  invariants: readonly Invariant[] = [];
  isModifier = false;
  mustSupport = false;
  slicing: ElementDefinitionSlicing | undefined = undefined;
  slices: Rule[] = [];
  children: Rule[] = [];

  /** `name` has no `[x]`. */
  constructor(
    readonly name: string,
    readonly isChoice = false,
  ) {}

  child(name: string): Rule | undefined {
    return this.children.find((child) => child.name === name);
  }

  clone(): Rule {
    const copy = Object.assign(new Rule(this.name, this.isChoice), this);
    copy.children = this.children.map((child) => child.clone());
    copy.slices = this.slices.map((slice) => slice.clone());
    return copy;
  }
}

const extensionOf = (
  holder: { extension?: Extension[] } | null | undefined,
  id: string,
): Extension | undefined => holder?.extension?.find((extension) => extension.url === CORE_STRUCTURE + id);

/** Narrows a rule by an element of a differential or a snapshot. */
export function constrain(rule: Rule, element: ElementDefinition, isCore: boolean): void {
  if (element.min !== undefined) rule.min = Number(element.min);
  if (element.max !== undefined) rule.max = element.max === '*' ? Infinity : Number(element.max);
  if (element.maxLength !== undefined) rule.maxLength = Number(element.maxLength);
  rule.minLength = extensionOf(element, 'minLength')?.valueInteger ?? rule.minLength;
  rule.maxDecimals = extensionOf(element, 'maxDecimalPlaces')?.valueInteger ?? rule.maxDecimals;
  rule.maxBytes = extensionOf(element, 'maxSize')?.valueDecimal ?? rule.maxBytes;
  if (element.isModifier !== undefined) rule.isModifier = element.isModifier;
  if (element.mustSupport !== undefined) rule.mustSupport = element.mustSupport;
  if (element.slicing) rule.slicing = { ...rule.slicing, ...element.slicing };
  const types = element.type?.filter((type) => typeof type.code === 'string');
  if (types?.length) rule.types = types.map((type) => typeRuleOf(type, rule.types));
  const regex = [element, ...(types ?? [])].map((holder) => extensionOf(holder, 'regex')).find(Boolean);
  if (regex) rule.regex = regex.valueString;
  if (element.binding) {
    const max = extensionOf(element.binding, 'elementdefinition-maxValueSet');
    const valueSet = element.binding.valueSet ?? rule.binding?.valueSet;
    rule.binding = {
      strength: element.binding.strength ?? rule.binding?.strength,
      valueSet: valueSet?.endsWith('|4.0.1') ? withoutVersion(valueSet) : valueSet,
      maxValueSet: max?.valueCanonical ?? max?.valueUri,
    };
  }
  for (const [key, value] of Object.entries(element)) {
    const kind = /^(fixed|pattern|minValue|maxValue)[A-Z]/.exec(key)?.[1];
    if (kind) rule[kind as 'fixed' | 'pattern' | 'minValue' | 'maxValue'] = value;
  }
  for (const constraint of element.constraint ?? []) {
    const { key, severity, human, expression } = constraint;
    // A derived profile adds invariants; it cannot replace one by using its key.
    if (typeof expression !== 'string' || rule.invariants.some((known) => known.key === key)) continue;
    if (extensionOf(constraint, 'elementdefinition-bestpractice')?.valueBoolean) continue;
    const invariant: Invariant = {
      key: String(key),
      severity: severity === 'error' ? 'error' : 'warning',
      human: String(human ?? expression),
      expression,
      emptyPasses: isCore && !ORDER_INVARIANTS.has(key),
    };
    rule.invariants = [...rule.invariants, invariant];
  }
}

/** These come out empty when two values cannot be ordered, which the reference validator fails. */
const ORDER_INVARIANTS = new Set(['per-1', 'rng-2', 'mdd-1']);

function typeRuleOf(type: ElementDefinitionType, inherited: readonly TypeRule[] | undefined): TypeRule {
  const code = extensionOf(type, 'structuredefinition-fhir-type')?.valueUrl ?? type.code;
  const before = inherited?.find((candidate) => candidate.code === code);
  const profiles = type.profile?.map((url, index) => {
    const part = extensionOf(type._profile?.[index], 'elementdefinition-profile-element')?.valueString;
    return part ? `${url}#${part}` : url;
  });
  return {
    code,
    profiles: profiles ?? before?.profiles ?? [],
    targets: type.targetProfile ?? before?.targets ?? [],
    aggregation: type.aggregation ?? before?.aggregation,
  };
}

/** The `url` of the extensions in a slice. A part of a complex extension goes by its slice's name. */
export function extensionUrlOf(slice: Rule): string | undefined {
  const stated = slice.child('url')?.fixed ?? slice.child('url')?.pattern;
  const profile = slice.types?.[0]?.profiles[0];
  return typeof stated === 'string'
    ? stated
    : profile === undefined
      ? slice.sliceName
      : withoutVersion(profile);
}
