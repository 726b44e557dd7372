import type {
  CodeSystem,
  CodeSystemConcept,
  ElementDefinition,
  StructureDefinition,
  ValueSet,
  ValueSetComposeInclude,
} from 'fhir/r4';
import r4 from 'fhirpath/fhir-context/r4';
import { FURTHER_CONTEXTS, MENDED_INVARIANTS, RELAXED_BINDING } from './errata';

const ELEMENT_KEYS =
  /^(path|sliceName|slicing|min|max|maxLength|contentReference|(fixed|pattern|minValue|maxValue)[A-Z].*)$/;

function pick<T extends object>(source: T, ...keys: (keyof T)[]): T {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as T;
}

/** Medplum's copy of R4 has elements of its own. fhirpath's model knows which paths are really R4's. */
function isInR4({ path }: ElementDefinition): boolean {
  const plain = path.replace('[x]', '');
  return (
    !path.includes('.') ||
    plain in r4.path2Type ||
    plain in r4.choiceTypePaths ||
    plain in r4.pathsDefinedElsewhere
  );
}

function compactElement(element: ElementDefinition): ElementDefinition {
  const { binding, type, constraint = [] } = element;
  const kept = constraint
    .filter(
      ({ key, extension }) =>
        MENDED_INVARIANTS[key] !== null && !extension?.some(({ url }) => url.endsWith('bestpractice')),
    )
    .map(({ key, severity, human, expression }) => ({
      key,
      severity,
      human,
      expression: MENDED_INVARIANTS[key] ?? expression,
    }));
  const maximum = binding?.extension?.filter(({ url }) => url.endsWith('maxValueSet')) ?? [];
  const isRelaxed = binding?.valueSet === RELAXED_BINDING && element.path.includes('.component.');
  const isEnforced =
    binding?.strength === 'required' || binding?.strength === 'extensible' || maximum.length > 0;
  return {
    ...(Object.fromEntries(
      Object.entries(element).filter(([key]) => ELEMENT_KEYS.test(key)),
    ) as ElementDefinition),
    isModifier: (element.path === 'Extension' && element.isModifier) || undefined,
    // R4 gives a resource's id the type string by mistake; its prose and the reference validator say id.
    type: element.path === 'Resource.id' ? [{ code: 'id' }] : type,
    binding:
      binding && isEnforced
        ? {
            strength: isRelaxed ? 'extensible' : binding.strength,
            valueSet: binding.valueSet,
            extension: maximum,
          }
        : undefined,
    constraint: kept.length > 0 ? kept : undefined,
  };
}

/** Keeps the differential, where Medplum's other edits are not, and of that only what is checked. */
export function compactStructure(definition: StructureDefinition): StructureDefinition {
  const elements = definition.differential?.element ?? [];
  const further = (FURTHER_CONTEXTS[definition.id ?? ''] ?? []).map((expression) => ({
    type: 'element' as const,
    expression,
  }));
  const isType = definition.derivation !== 'constraint';
  return {
    ...pick(definition, 'resourceType', 'url', 'type', 'baseDefinition', 'contextInvariant'),
    context: definition.context && [...definition.context, ...further],
    differential: { element: (isType ? elements.filter(isInR4) : elements).map(compactElement) },
  };
}

export function compactValueSet(valueSet: ValueSet): ValueSet {
  const part = (include: ValueSetComposeInclude): ValueSetComposeInclude => ({
    ...pick(include, 'system', 'filter', 'valueSet'),
    concept: include.concept?.map(({ code }) => ({ code })),
  });
  const { compose } = valueSet;
  return {
    ...pick(valueSet, 'resourceType', 'url'),
    compose: compose && { include: compose.include.map(part), exclude: compose.exclude?.map(part) },
  };
}

export function compactCodeSystem(system: CodeSystem): CodeSystem {
  const compact = ({ code, concept, property }: CodeSystemConcept): CodeSystemConcept => {
    const kept = property?.filter((item) => ['child', 'parent', 'notSelectable'].includes(item.code));
    return { code, concept: concept?.map(compact), property: kept?.length ? kept : undefined };
  };
  return {
    ...pick(system, 'resourceType', 'url', 'content', 'caseSensitive'),
    concept: system.concept?.map(compact),
  };
}
