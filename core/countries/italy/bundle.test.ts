import fc from 'fast-check';
import type { MedicationDispense } from 'fhir/r4';
import { describe, expect, it } from 'vitest';
import { EDITIONS_OF } from '../../../profiles/editions';
import { loadValidator } from '../../../profiles/load-validator';
import { linesOf, type VisitRecord } from '../../visit/visit';
import { errorsIn } from '../../dossier/exchange';
import { anyRecord } from '../../testing/any-visit';
import { visitKinds } from '../../testing/visit-kinds';
import { project } from './bundle';

const RUNS = {
  seed: 20250303,
  numRuns: 150,
  examples: visitKinds().map(({ record }): [VisitRecord] => [record]),
};

describe.each(EDITIONS_OF.it)('the Bundle of any visit, in %s', (edition) => {
  const always = (check: (record: VisitRecord) => void): void =>
    fc.assert(fc.property(anyRecord, check), RUNS);

  it('meets the profiles', async () => {
    const validator = await loadValidator(edition);
    const isValid = async (record: VisitRecord): Promise<void> => {
      expect(errorsIn(await validator.validate(project(record, edition).bundle))).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(anyRecord, isValid), RUNS);
  });

  it('has one dispense for each line', () =>
    always((record) => {
      const sent = project(record, edition)
        .bundle.entry!.map(({ resource }) => resource as MedicationDispense)
        .filter(({ resourceType }) => resourceType === 'MedicationDispense')
        .map(({ identifier, quantity }) => [identifier![0]!.value, quantity!.value]);
      expect(sent).toEqual(linesOf(record).map(({ id, packs }) => [id, packs]));
    }));

  it('has one entry for each placeholder, and no placeholder in a conditional URL', () =>
    always((record) => {
      const entries = project(record, edition).bundle.entry!;
      for (const placeholder of JSON.stringify(entries).match(/urn:uuid:[^"]*/g)!) {
        expect(entries.filter(({ fullUrl }) => fullUrl === placeholder)).toHaveLength(1);
      }
      for (const { request } of entries) {
        expect(decodeURIComponent(request!.ifNoneExist!)).toMatch(/^(identifier|_tag|_id)=(?!.*urn:uuid:)/);
      }
    }));

  it('is the same after the record has been stored and read back', () =>
    always((record) => {
      const stored = JSON.parse(JSON.stringify(record)) as VisitRecord;
      expect(project(stored, edition).bundle).toEqual(project(record, edition).bundle);
    }));
});
