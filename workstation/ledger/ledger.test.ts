import { expect, test, vi } from 'vitest';
import { acceptClock } from '../commands/audit';
import { saveDraft } from '../commands/drafts';
import { confirm, errorOf, register, remove, visit } from '../testing/test-ledger';
import { TestStore } from '../testing/test-site';
import { confirmVisit } from '../commands/confirm-visit';

const counts = ({ ledger: { db } }: TestStore): Promise<number[]> =>
  Promise.all([db.visits, db.outbox, db.patients, db.audit, db.drafts].map((table) => table.count()));
const [BEFORE, AFTER] = [
  [0, 0, 0, 2, 1],
  [1, 1, 1, 3, 0],
];

async function withDraft(): Promise<TestStore> {
  const store = await TestStore.create();
  await saveDraft(store.ledger, { visit: visit(1), parked: false });
  return store;
}

function failNextWrite({ ledger: { db } }: TestStore, table: string): void {
  for (const method of ['add', 'put', 'delete'] as const) {
    const real = IDBObjectStore.prototype[method];
    vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (
      this: IDBObjectStore,
      ...args: [never]
    ) {
      if (this.name !== table || this.transaction.db.name !== db.name) return real.apply(this, args);
      vi.restoreAllMocks();
      throw new DOMException('', 'QuotaExceededError');
    });
  }
}

const TABLES = ['audit', 'visits', 'outbox', 'drafts', 'patients', 'marks'];

test.each(TABLES)(
  'when writing to %s fails, no table changes, and a retry doubles nothing',
  async (table) => {
    const store = await withDraft();
    failNextWrite(store, table);
    expect(await errorOf(confirmVisit(store.ledger, visit(1)))).toBe('database-behind');
    expect(await counts(store)).toEqual(BEFORE);
    expect(await confirmVisit(store.ledger, visit(1))).toEqual({ ok: true, value: 'saved-before' });
    expect(await counts(store)).toEqual(AFTER);
  },
);

test('a restart takes in a visit that reached only the journal, and drops its draft', async () => {
  const store = await withDraft();
  failNextWrite(store, 'outbox');
  await confirmVisit(store.ledger, visit(1));
  expect(await counts(await store.reopen())).toEqual(AFTER);
});

test.each([
  ['the disk is full', 'disk-full', false, 'saved'],
  ['the host’s answer is lost', 'host-gone', true, 'saved-before'],
] as const)('when %s the draft stays, and a retry records once', async (_, code, isWritten, retry) => {
  const store = await withDraft();
  const { journalAppend } = store.site.host;
  vi.spyOn(store.site.host, 'journalAppend').mockImplementationOnce(async (call) => {
    if (isWritten) await journalAppend(call);
    return { ok: false, error: { code, detail: '' } };
  });
  expect(await errorOf(confirmVisit(store.ledger, visit(1)))).toBe(code);
  expect(await counts(store)).toEqual(BEFORE);
  expect(await confirmVisit(store.ledger, visit(1))).toEqual({ ok: true, value: retry });
  expect(await counts(store)).toEqual(AFTER);
});

test('confirms made at once are each recorded once, and a late draft does not bring one back', async () => {
  const store = await TestStore.create();
  await Promise.all([1, 1, 1].map((number) => confirm(store, number)));
  await saveDraft(store.ledger, { visit: visit(1), parked: false });
  expect(await counts(store)).toEqual(AFTER);
});

test('two windows on one journal each take in what the other wrote', async () => {
  const first = await TestStore.create();
  const second = await first.reopenWithoutDatabase();
  await confirm(first, 1);
  await confirm(second, 1, 2);
  await confirm(first, 3);
  expect(await register(first)).toEqual(['1 queued', '2 queued', '3 queued']);
  expect(await first.ledger.db.audit.count()).toBe(5);
});

test('a journal deleted while Banco runs is written again at the next save', async () => {
  const store = await TestStore.create();
  await confirm(store, 1);
  remove(store, 'journal');
  await confirm(store, 2);
  expect(await register(await store.reopenWithoutDatabase())).toEqual(['1 queued', '2 queued']);
});

test('a clock behind the ledger stops a confirm until the pharmacist vouches for it', async () => {
  const store = await TestStore.create();
  store.site.clock.set('2035-01-01T09:00:00+01:00');
  await store.ledger.record(null, { type: 'patient-viewed', patientId: 'x' });
  store.site.clock.set(visit(1).confirmedAt);
  expect(await errorOf(confirmVisit(store.ledger, visit(1)))).toBe('clock-backwards');
  await acceptClock(store.ledger, store.owner.id);
  expect(await errorOf(confirmVisit((await store.reopenWithoutDatabase()).ledger, visit(1)))).toBeNull();
});
