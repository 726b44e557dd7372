import type { CodeSystem, CodeSystemConcept, ValueSetComposeIncludeFilter } from 'fhir/r4';

export interface Codes {
  /** False for a fragment, an example or a system whose content is not given. */
  complete: boolean;
  has(code: string): boolean;
  /** Undefined when the filter cannot be evaluated here. */
  passes?(code: string, filter: ValueSetComposeIncludeFilter): boolean | undefined;
}

export function indexCodes(system: CodeSystem): Codes {
  const fold = (code: string): string => (system.caseSensitive === false ? code.toLowerCase() : code);
  const concepts = new Map<string, CodeSystemConcept>();
  const parents = new Map<string, string[]>();
  const link = (child: string, parent: string): unknown =>
    parents.set(fold(child), [...(parents.get(fold(child)) ?? []), fold(parent)]);

  function add(concept: CodeSystemConcept, parent?: string): void {
    concepts.set(fold(concept.code), concept);
    if (parent !== undefined) link(concept.code, parent);
    for (const { code, valueCode } of concept.property ?? []) {
      if (valueCode && code === 'child') link(valueCode, concept.code);
      if (valueCode && (code === 'parent' || code === 'subsumedBy')) link(concept.code, valueCode);
    }
    for (const child of concept.concept ?? []) add(child, concept.code);
  }
  for (const concept of system.concept ?? []) add(concept);

  function isA(code: string, ancestor: string): boolean {
    const lineage = new Set([fold(code)]);
    for (const member of lineage) for (const parent of parents.get(member) ?? []) lineage.add(parent);
    return lineage.has(fold(ancestor));
  }

  function valuesOf(code: string, property: string): string[] {
    if (property === 'concept' || property === 'code') return [code];
    if (property === 'parent') return parents.get(fold(code)) ?? [];
    return (concepts.get(fold(code))?.property ?? [])
      .filter((candidate) => candidate.code === property)
      .map((p) =>
        String(p.valueCode ?? p.valueString ?? p.valueBoolean ?? p.valueInteger ?? p.valueCoding?.code),
      );
  }

  return {
    complete: system.content === 'complete',
    has: (code) => concepts.has(fold(code)),
    passes(code, { property, op, value }) {
      const values = valuesOf(code, property);
      switch (op) {
        case 'is-a':
          return isA(code, value);
        case 'is-not-a':
          return !isA(code, value);
        case 'descendent-of':
          return code !== value && isA(code, value);
        case 'generalizes':
          return isA(value, code);
        case '=':
          return values.includes(value) || (value === 'false' && values.length === 0);
        case 'in':
        case 'not-in':
          return value.split(',').some((item) => values.includes(item.trim())) === (op === 'in');
        case 'exists':
          return values.length > 0 === (value === 'true');
        case 'regex':
          return values.some((item) => new RegExp(`^(?:${value})$`).test(item));
        default:
          return undefined;
      }
    },
  };
}
