import { describe, expect, test } from 'vitest';
import { linkedToScheme } from '../../core/care/scheme';
import { readDosage } from '../../core/medicines/dosage';
import { replaceMember } from '../../core/patient/profile-edits';
import type { VisitRecord } from '../../core/visit/visit';
import { onLastLine, sampleLetter, sampleMember, sampleTerms } from '../../core/testing/sample-care';
import {
  BRAND,
  DOCTOR,
  forPatient,
  samplePatient,
  sampleRecord,
  scanPack,
  type Step,
} from '../../core/testing/sample-visits';
import { amendVisit } from './amendments';
import { careOf, readScheme } from '../queries/care';
import { editTeam } from './care-team';
import { sendMessage } from './messages';
import { readProfile } from '../queries/patients';
import { restoreIntoStore } from '../backup/restore';
import { saveLine } from './scheme';
import { valueOf } from '../store-error';
import { backupOf, BY_RECOVERY_KEY, errorOf, quietly } from '../testing/test-ledger';
import { TestStore } from '../testing/test-site';
import { confirmVisit } from './confirm-visit';

const patient = samplePatient(1);
const { pharmacy, performer } = sampleRecord('any');
const author = { pharmacy, performer, patient };

const versions = async ({ ledger }: TestStore, of = patient): Promise<string[][]> =>
  (await careOf(ledger, of.id, 'line')).map((line) =>
    line.versions.map(({ content }) => `${content.version} ${content.registration} ${content.dosage?.text}`),
  );

test('a line keeps every version, takes none twice, and refuses one made from an old view', async () => {
  const store = await TestStore.create();
  const save = (version: number, dosage: string) =>
    errorOf(saveLine(store.ledger, author, { id: 'a', version }, sampleTerms(BRAND, dosage)));
  const errors = [
    await save(0, '1-0-0'),
    await save(0, '1-0-0'),
    await save(1, '1-0-1'),
    await save(1, '2-0-0'),
  ];
  expect(errors).toEqual([null, null, null, 'amended-since']);
  expect(await versions(store)).toEqual([['1 recorded 1-0-0', '2 recorded 1-0-1']]);
  expect(await store.ledger.db.outbox.count()).toBe(0);
});

test('lines, teams and messages are stored in no readable form, and come back from a backup once', async () => {
  const store = await TestStore.create();
  const { ledger } = store;
  for (const version of [0, 1])
    valueOf(await saveLine(ledger, author, { id: 'a', version }, sampleTerms(BRAND, `${version}-0-1`)));
  valueOf(await editTeam(ledger, author, replaceMember(null, sampleMember('nurse'))));
  valueOf(await sendMessage(ledger, author, sampleLetter('m', DOCTOR)));
  expect(await errorOf(sendMessage(ledger, author, sampleLetter('n', DOCTOR, 'x'.repeat(321))))).toBe(
    'bad-request',
  );
  expect(JSON.stringify(await ledger.db.care.toArray())).not.toMatch(
    new RegExp(`${patient.id}|NORVASC|Eva Prova|Una nota`),
  );

  const [backup, other] = [await backupOf(store), await TestStore.create()];
  for (let times = 0; times < 2; times++)
    valueOf(await restoreIntoStore(other, other.owner.id, backup, BY_RECOVERY_KEY, quietly));
  expect(await versions(other)).toEqual([['1 recorded 0-0-1', '2 recorded 1-0-1']]);
  expect((await readProfile(other.ledger, patient.id))?.careTeam).toEqual([sampleMember('nurse')]);
  expect(await other.ledger.db.outbox.toCollection().primaryKeys()).toEqual(['m']);
});

describe('a line that a visit starts', () => {
  const recordOf = async ({ ledger }: TestStore, name: string, ...steps: Step[]): Promise<VisitRecord> => {
    const starts = onLastLine({ scheme: 'starts', dosage: readDosage('1-0-0') });
    const record = sampleRecord(name, forPatient(patient), scanPack(BRAND), starts, ...steps);
    return linkedToScheme(record, await readScheme(ledger, record.patient!.id), '2025-03-03');
  };
  async function started() {
    const store = await TestStore.create();
    const record = await recordOf(store, 'first');
    const before = (await store.ledger.db.head()).seq;
    for (let times = 0; times < 2; times++) valueOf(await confirmVisit(store.ledger, record));
    let revision = record.id;
    async function amend(to: VisitRecord | null): Promise<void> {
      const amendment = { id: `${revision}+`, visitId: record.id, performer, reason: 'Errore', record: to };
      valueOf(await amendVisit(store.ledger, revision, amendment));
      revision = amendment.id;
    }
    return { store, amend, entries: (await store.ledger.db.head()).seq - before };
  }

  test('is in the visit’s own entry, follows its correction, and is withdrawn with it', async () => {
    const { store, amend, entries } = await started();
    expect(entries).toBe(1);
    await amend(await recordOf(store, 'first', onLastLine({ lot: 'L1' })));
    await amend(await recordOf(store, 'first', onLastLine({ dosage: readDosage('2-0-0') })));
    await amend(null);
    expect(await versions(store)).toEqual([
      ['1 recorded 1-0-0', '2 recorded 2-0-0', '3 entered-in-error 2-0-0'],
    ]);
  });

  test('moves to the right patient when the wrong card was scanned', async () => {
    const { store, amend } = await started();
    await amend(await recordOf(store, 'first', forPatient(samplePatient(2))));
    expect(await versions(store)).toEqual([['1 recorded 1-0-0', '2 entered-in-error 1-0-0']]);
    expect(await versions(store, samplePatient(2))).toEqual([['1 recorded 1-0-0']]);
  });

  test.each(['edited', 'dispensed again'])('outlives the reversal once it was %s', async (what) => {
    const { store, amend } = await started();
    const [line] = await readScheme(store.ledger, patient.id);
    if (what === 'edited')
      valueOf(await saveLine(store.ledger, author, line!, { ...line!, reason: 'Ipertensione' }));
    else valueOf(await confirmVisit(store.ledger, await recordOf(store, 'second')));
    await amend(null);
    expect(await readScheme(store.ledger, patient.id)).toMatchObject([{ registration: 'recorded' }]);
  });
});
