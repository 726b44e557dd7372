export const CORE_STRUCTURE = 'http://hl7.org/fhir/StructureDefinition/';

export function withoutVersion(canonical: string): string {
  const bar = canonical.indexOf('|');
  return bar < 0 ? canonical : canonical.slice(0, bar);
}

export function isAbsoluteUri(text: string): boolean {
  return /^[a-z][a-z0-9+.-]*:\S/i.test(text);
}
