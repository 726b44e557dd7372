export const CORE_STRUCTURE = 'http://hl7.org/fhir/StructureDefinition/';

export function withoutVersion(canonical: string): string {
  const bar = canonical.indexOf('|');
  return bar < 0 ? canonical : canonical.slice(0, bar);
}

/** FHIR compares URIs as text, so the scheme must be in its canonical lower case. */
export function isAbsoluteUri(text: string): boolean {
  return /^[a-z][a-z0-9+.-]*:\S/.test(text);
}
