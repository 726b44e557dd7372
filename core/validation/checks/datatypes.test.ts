import { expect, test } from 'vitest';
import { findingsIn } from '../../../profiles/samples/findings';

test('a local code system is an error in a Coding, and a warning within a CodeableConcept', async () => {
  const coding = [{ system: 'local', code: 'a' }];
  expect(await findingsIn({ resourceType: 'Medication', meta: { tag: coding }, code: { coding } })).toEqual({
    errors: ['notAbsolute at Medication.meta.tag[0].system'],
    warnings: ['notAbsolute at Medication.code.coding[0].system'],
  });
});

test("a reference's malformed type is one error, not also a mismatch", async () => {
  const manufacturer = { reference: 'Organization/1', type: ' ' };
  expect((await findingsIn({ resourceType: 'Medication', manufacturer })).errors).toEqual([
    'invalidValue at Medication.manufacturer.type',
  ]);
});
