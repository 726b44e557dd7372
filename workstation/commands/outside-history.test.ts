import { expect, test } from 'vitest';
import { readMedicationRecord } from '../../core/medication-record/read-record';
import { exportMedicationRecord } from './medication-record';
import { importOutsideHistory } from './outside-history';
import { readOutsideHistory } from '../queries/outside-history';
import { readProfile } from '../queries/patients';
import { valueOf } from '../store-error';
import { confirm, errorOf, register, visit } from '../testing/test-ledger';
import { TestStore } from '../testing/test-site';

test('another pharmacy’s record is kept once, apart from the register, and outlives the database', async () => {
  const { patient, pharmacy } = visit(1);
  const there = await TestStore.create();
  await confirm(there, 1, 1001, 2);
  const profile = (await readProfile(there.ledger, patient!.id))!;
  expect(await errorOf(exportMedicationRecord(there.ledger, 'a colleague', pharmacy, profile))).toBe(
    'owner-only',
  );
  const json = valueOf(await exportMedicationRecord(there.ledger, there.owner.id, pharmacy, profile));
  const record = readMedicationRecord(JSON.parse(json));
  if (!record.ok) throw new Error(record.error);

  const here = await TestStore.create();
  const bring = async () =>
    valueOf(await importOutsideHistory(here.ledger, here.owner.id, patient!, record.value.entries));
  const [first, second] = await Promise.all([bring(), bring()]);
  expect([first.added.length, second.added.length]).toEqual([2, 0]);
  expect(await register(here)).toEqual([]);

  const rebuilt = await here.reopenWithoutDatabase();
  expect(await readOutsideHistory(rebuilt.ledger, patient!.id)).toMatchObject([
    { kind: 'dispense' },
    { kind: 'dispense' },
  ]);
  expect(await readProfile(rebuilt.ledger, patient!.id)).toMatchObject({ patient });
});
