import type { FhirResource } from 'fhir/r4';
import { fail, ok, type Result } from '../result';

export const isResource = (value: unknown): value is FhirResource =>
  typeof (value as Partial<FhirResource> | null)?.resourceType === 'string';

/** A search answers with a Bundle, and an operation with Parameters that hold one. */
const PARTS = new Map([
  ['Bundle', 'entry'],
  ['Parameters', 'parameter'],
]);

/**
 * The resources in a server's answers, each once, as a search over several pages gives them to the counter.
 * An answer that cannot be opened is an error: to skip it would turn its prescription into a paper slip.
 */
export function resourcesIn(answers: readonly FhirResource[]): Result<FhirResource[], string> {
  const found = new Map<unknown, FhirResource>();
  const open = (resource: unknown, path: string): string | null => {
    if (!isResource(resource)) return `"${path}" must be a FHIR resource, with its resourceType.`;
    const member = PARTS.get(resource.resourceType);
    if (!member) {
      found.set(resource.id ? `${resource.resourceType}/${resource.id}` : resource, resource);
      return null;
    }
    const parts: unknown = Reflect.get(resource, member) ?? [];
    if (!Array.isArray(parts)) return `"${path}.${member}" must be a list.`;
    for (const [at, part] of (parts as ({ resource?: unknown } | null)[]).entries()) {
      const inner = part?.resource ?? (isResource(part) ? part : null);
      const flaw = inner === null ? null : open(inner, `${path}.${member}[${at}].resource`);
      if (flaw) return flaw;
    }
    return null;
  };
  const flaw = answers.map((answer, at) => open(answer, `dossier[${at}]`)).find(Boolean);
  return flaw ? fail(flaw) : ok([...found.values()]);
}
