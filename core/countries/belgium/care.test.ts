import type { MedicationStatement } from 'fhir/r4';
import { expect, test } from 'vitest';
import { summaryOf } from '../../care/resource-summary';
import { ownIdentifier } from '../../dossier/transaction';
import { BELGIAN_CARE } from '../../testing/belgian-care';
import { care } from './care';

test('a line says its version, period, route and an instruction for each time of day, under the id that dispenses use', () => {
  const record = BELGIAN_CARE['a full medication line, oral']!;
  const resource = care.project(record).entry?.at(-1)?.resource as MedicationStatement;
  expect(resource.identifier).toEqual([ownIdentifier(record.content.id)]);
  expect(resource.extension).toContainEqual({
    url: expect.stringMatching(/artifact-version$/),
    valueString: '2',
  });
  expect(summaryOf(resource).slice(1)).toEqual([
    '2025-03-01 → 2025-06-01',
    '1-0-½',
    'MORN 1 · EVE 0.5',
    'oral · Hypertension · ambulatory-request',
    'taking · precaution · therapy · Phénomène de Raynaud',
    '«À revoir en juin»',
  ]);
});
