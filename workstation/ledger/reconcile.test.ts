import { cpSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { profileAfter } from '../../core/patient/patient-profile';
import { temporaryFolder } from '../../host/testing/sandbox';
import type { LedgerEvent } from '../entries/events';
import { reconcile } from './reconcile';
import {
  confirm,
  damageJournal,
  quietly,
  register,
  remove,
  reversed,
  sent,
  visit,
} from '../testing/test-ledger';
import { storedVisits, TestStore } from '../testing/test-site';
import { verifyLedger } from './verify';

test('a deleted journal is written again from the database', async () => {
  const store = await TestStore.create();
  await confirm(store, 1, 2);
  remove(store);
  expect((await store.reopen()).reconciled).toEqual({ toDatabase: 0, toJournal: 4 });
  expect(await register(await store.reopenWithoutDatabase())).toEqual(['1 queued', '2 queued']);
});

test('a damaged last entry is mended at start, and one in the middle costs only itself', async () => {
  const store = await TestStore.create();
  await confirm(store, 1, 2, 3);
  damageJournal(store, 4);
  damageJournal(store, 5);
  await store.reopen();
  damageJournal(store, 3);
  const rebuilt = await store.reopenWithoutDatabase();
  expect(await register(rebuilt)).toEqual(['2 queued', '3 queued']);
  expect(await rebuilt.ledger.db.mark('lost')).toEqual([3]);
});

test.each([[[4]], [[4, 5]], [[4, 5, 6, 7, 8]]])(
  'copies that went separate ways are joined, with %j only in the journal',
  async (theirs) => {
    const store = await TestStore.create();
    await confirm(store, 1);
    const dataDir = temporaryFolder();
    cpSync(store.site.dataDir, dataDir, { recursive: true });
    await confirm(store, 2);
    await store.ledger.record(null, sent(1));
    await confirm(await store.reopen({ dataDir, databaseName: crypto.randomUUID() }), ...theirs);

    const joined = await store.reopen({ dataDir });
    const expected = ['1 sent', ...[2, ...theirs].map((number) => `${number} queued`)];
    expect(await register(joined)).toEqual(expected);
    expect(await register(await joined.reopenWithoutDatabase())).toEqual(expected);
    expect(await verifyLedger(joined.ledger, quietly)).toMatchObject({ value: { lost: [], broken: [] } });
  },
);

test('a database of another vault is refused, and neither copy changes', async () => {
  const [ours, theirs] = [await TestStore.create(), await TestStore.create()];
  await confirm(theirs, 1);
  await expect(ours.reopen({ databaseName: theirs.site.databaseName })).rejects.toMatchObject({
    code: 'other-vault',
  });
  expect([await register(theirs), await ours.ledger.copies.journalLength()]).toEqual([['1 queued'], 2]);
});

test('thousands of mixed entries are rebuilt exactly, and the next start reads only the last', async () => {
  const store = await TestStore.create();
  const events = Array.from({ length: 150 }, (_, number): LedgerEvent[] => [
    { type: 'visit-confirmed', record: visit(number), profile: profileAfter(visit(number), null) },
    ...(number % 3 > 0 ? [sent(number)] : []),
    ...(number % 3 > 1 ? [reversed(number)] : []),
    ...Array.from({ length: 10 }, () => ({ type: 'patient-viewed' as const, patientId: 'x' })),
  ]).flat();
  // Dexie loses its transaction after a hundred steps in a row that do not touch the database.
  const idle = Array.from({ length: 150 }, (): LedgerEvent => ({
    type: 'pharmacy-saved',
    pharmacy: visit(0).pharmacy,
  }));
  await store.ledger.record(null, ...idle, ...idle.map(() => sent(9999)), ...events);

  const rebuilt = await store.reopenWithoutDatabase();
  expect(rebuilt.reconciled.toDatabase).toBe(2102);
  expect(await storedVisits(rebuilt)).toEqual(await storedVisits(store));
  const states = (await register(rebuilt)).map((line) => line.replace(/^\d+ /, ''));
  for (const state of ['queued', 'sent', 'reversed queued'])
    expect(states.filter((each) => each === state)).toHaveLength(50);

  const { copies } = rebuilt.ledger;
  const reads = [vi.spyOn(copies, 'readJournal'), vi.spyOn(copies, 'readDatabase')];
  await reconcile(copies);
  for (const { mock } of reads)
    expect(mock.calls).toEqual([
      [2102, 1],
      [2102, 1],
    ]);
});
