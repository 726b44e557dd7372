import { CORE_STRUCTURE, withoutVersion } from '../canonical';
import type { Rule, TypeRule } from '../definitions/rule';
import type { Field } from '../definitions/types';
import { isObject } from '../json';
import type { Aspect } from './change';

/** One side's rules for an element, most specific first: its own, then those of what it is a slice of. */
export type Layers = readonly Rule[];

/** More than any choice lists, other than those that take every type. */
const MANY_TYPES = 30;

export type Aspects = Record<
  Extract<Aspect, 'cardinality' | 'type' | 'binding' | 'value' | 'limits' | 'slicing' | 'mustSupport'>,
  string | undefined
>;

export const summary = ({ cardinality, type, value, binding }: Aspects): string =>
  [cardinality, type, value, binding].filter(Boolean).join(' ');

/** What the rules for an element come to, each aspect as a text that is equal when the demand is. */
export function aspectsOf(layers: Layers, fields: readonly Field[]): Aspects {
  const rules = [...layers, ...fields.slice(0, 1).map(({ rule }) => rule)];
  const first = <K extends keyof Rule>(key: K): Rule[K] | undefined =>
    rules.find((rule) => rule[key] !== undefined)?.[key];
  const [own] = layers;
  const ofSlices = own?.slices.reduce((sum, slice) => sum + slice.min, 0) ?? 0;
  const min = Math.max(ofSlices, ...(own?.sliceName === undefined ? rules : [own]).map((rule) => rule.min));
  const types = (own?.isChoice ? typesLeftBySlices(own) : undefined) ?? first('types');
  const max = Math.min(...rules.map((rule) => rule.max));
  const binding = first('binding');
  const [fixed, pattern] = [first('fixed'), first('pattern')];
  const limits = (
    ['minValue', 'maxValue', 'minLength', 'maxLength', 'maxDecimals', 'maxBytes', 'regex'] as const
  ).flatMap((key) => (first(key) === undefined ? [] : `${key} ${written(first(key))}`));
  const slicing = own?.slices.length && !own.isChoice ? own.slicing : undefined;
  const discriminators = slicing?.discriminator?.map(({ type, path }) => `${type} of ${path}`).join(', ');
  const isUsual = slicing?.rules === 'open' && !slicing.ordered && discriminators === 'value of url';
  const value = fixed ?? pattern;
  return {
    cardinality: `${min}..${max === Infinity ? '*' : max}`,
    type:
      types && types.length > MANY_TYPES
        ? 'any'
        : types
            ?.map((type) => typeName(type, fields))
            .sort()
            .join(' | '),
    // Weaker bindings are advice, and change no verdict.
    binding:
      binding?.strength === 'required' || binding?.strength === 'extensible'
        ? `${binding.strength} ${withoutVersion(binding.valueSet ?? '')}`
        : undefined,
    // For a primitive, a pattern and a fixed value come to the same.
    value:
      value === undefined
        ? undefined
        : `${fixed === undefined && isObject(value) ? 'at least' : 'exactly'} ${written(value)}`,
    limits: limits.join(', ') || undefined,
    slicing:
      slicing && !isUsual
        ? [slicing.rules, slicing.ordered && 'ordered', discriminators && `by ${discriminators}`]
            .filter(Boolean)
            .join(', ')
        : undefined,
    mustSupport: layers.some((rule) => rule.mustSupport) ? 'true' : undefined,
  };
}

/** A choice whose slicing is closed, or has a required slice, allows only those slices' types. */
function typesLeftBySlices({ slices, slicing }: Rule): TypeRule[] | undefined {
  const required = slices.filter((slice) => slice.min > 0);
  const left = required.length > 0 ? required : slicing?.rules === 'closed' ? slices : [];
  // A slice's own profiles and targets are compared with the slice.
  const types = left
    .flatMap((slice) => slice.types ?? [])
    .map(({ code }) => ({ code, profiles: [], targets: [] }));
  return types.length > 0 ? types : undefined;
}

function typeName({ code, profiles, targets, aggregation = [] }: TypeRule, fields: readonly Field[]): string {
  const [only] = fields.length === 1 && !fields[0]?.holdsResource ? fields : [];
  const base = only?.type ?? fields.find(({ type }) => type.code === code)?.type;
  const urls = [
    ...(profiles.length > 0 ? profiles : (base?.profiles ?? [])),
    ...(targets.length > 0 ? targets : (base?.targets ?? [])),
  ];
  const names = [
    ...urls.map((url) => withoutVersion(url).replace(CORE_STRUCTURE, '')).sort(),
    ...aggregation,
  ];
  return `${base?.code ?? code}${names.length > 0 ? `(${names.join(', ')})` : ''}`;
}

/** JSON with its keys in order, so that equal values read the same. */
function written(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([x], [y]) => x.localeCompare(y))) : part,
  );
}
