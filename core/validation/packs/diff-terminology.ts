import type { CodeSystem, CodeSystemConcept, ValueSet, ValueSetComposeInclude } from 'fhir/r4';
import { changeOf, paired, type Change } from './change';

function diffLists(a: readonly string[], b: readonly string[]): Change[] {
  const keyed = (items: readonly string[]): Map<string, string> => new Map(items.map((item) => [item, item]));
  return paired(keyed(a), keyed(b)).flatMap(([before, after]) => changeOf('', 'code', before, after));
}

export function diffCodeSystems(a: CodeSystem, b: CodeSystem): Change[] {
  const codes = (concepts: readonly CodeSystemConcept[] = []): string[] =>
    concepts.flatMap(({ code, concept }) => [code, ...codes(concept)]);
  return [...changeOf('', 'content', a.content, b.content), ...diffLists(codes(a.concept), codes(b.concept))];
}

function partsOf({ system, concept, filter = [], valueSet = [] }: ValueSetComposeInclude): string[] {
  const conditions = [
    ...filter.map(({ property, op, value }) => `${property} ${op} ${value}`),
    ...valueSet.map((url) => `in ${url}`),
  ];
  const members = concept?.map(({ code }) => `${system}#${code}`) ?? [
    system === undefined ? '*' : `${system}#*`,
  ];
  return members.map((member) => [member, ...conditions].join(' '));
}

export function diffValueSets(a: ValueSet, b: ValueSet): Change[] {
  const parts = ({ compose, expansion }: ValueSet): string[] =>
    compose
      ? [
          ...compose.include.flatMap(partsOf),
          ...(compose.exclude ?? []).flatMap(partsOf).map((part) => `not ${part}`),
        ]
      : (expansion?.contains ?? []).map(({ system, code }) => `${system}#${code}`);
  return diffLists(parts(a), parts(b));
}
