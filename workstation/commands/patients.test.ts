import { expect, test } from 'vitest';
import { replaceAllergy } from '../../core/patient/profile-edits';
import { editProfile } from './patients';
import { readProfile } from '../queries/patients';
import { valueOf } from '../store-error';
import { visit } from '../testing/test-ledger';
import { TestStore } from '../testing/test-site';
import { confirmVisit } from './confirm-visit';

test('edits and a dispense at the same moment lose nothing of each other', async () => {
  const { ledger } = await TestStore.create();
  const record = visit(1);
  const patient = record.patient!;
  const allergy = (name: string) => ({ kind: 'ingredient', name }) as const;
  const add = (name: string) =>
    editProfile(ledger, record.performer.id, patient, replaceAllergy(null, allergy(name)));
  const renamed = { ...record, patient: { ...patient, family: 'Nuovo' } };
  const outcomes = await Promise.all([
    add('Iodio'),
    confirmVisit(ledger, renamed),
    add('Codeina'),
    add('iodio'),
  ]);
  for (const outcome of outcomes) valueOf<unknown>(outcome);
  expect(await readProfile(ledger, patient.id)).toMatchObject({
    patient: { family: 'Nuovo' },
    allergies: [allergy('iodio'), allergy('Codeina')],
  });
});
