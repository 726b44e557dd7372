import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Bundle, FhirResource, StructureDefinition } from 'fhir/r4';

/** The resources of one of the specification's bundles, as `@medplum/definitions` carries them. */
export function readR4Bundle(name: string): FhirResource[] {
  const entry = createRequire(import.meta.url).resolve('@medplum/definitions');
  const path = join(dirname(entry), 'fhir', 'r4', `${name}.json`);
  const bundle = JSON.parse(readFileSync(path, 'utf8')) as Bundle<FhirResource>;
  return (bundle.entry ?? []).flatMap(({ resource }) => resource ?? []);
}

export function readR4Structures(): StructureDefinition[] {
  return ['profiles-types', 'profiles-resources', 'profiles-others', 'extension-definitions']
    .flatMap(readR4Bundle)
    .filter((resource) => resource.resourceType === 'StructureDefinition')
    .filter(({ kind, fhirVersion }) => kind !== 'logical' && fhirVersion === '4.0.1');
}
