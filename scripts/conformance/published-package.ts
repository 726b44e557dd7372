import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FhirResource } from 'fhir/r4';
import { isDefinition, type Definition } from '../../core/validation/definitions/library';
import { readArchive } from '../../core/validation/packs/read-archive';

export const BELGIAN_PACKAGE = 'hl7.fhir.be.medication-1.1.0-2026-04.tgz';
const PATIENT = 'StructureDefinition-be-patient-2.1.2.json';

export interface Published {
  /** Whole, with their snapshots: the medication guide's, and be-patient. */
  definitions: Definition[];
  examples: { name: string; resource: FhirResource }[];
}

/** Belgium's published files, from a folder that is not part of this repository. */
export async function readPublished(folder: string): Promise<Published> {
  const patient = JSON.parse(readFileSync(join(folder, PATIENT), 'utf8')) as Definition;
  const published: Published = { definitions: [patient], examples: [] };
  await readArchive(readFileSync(join(folder, BELGIAN_PACKAGE)), (path) => {
    const [, example, name] = /^package\/(example\/)?([^./][^/]*\.json)$/.exec(path) ?? [];
    if (!name) return undefined;
    return (content) => {
      const resource = JSON.parse(new TextDecoder().decode(content)) as FhirResource;
      if (example) published.examples.push({ name, resource });
      else if (isDefinition(resource) && !('kind' in resource && resource.kind === 'logical'))
        published.definitions.push(resource);
    };
  });
  return published;
}
