import { Dexie } from 'dexie';
import { expect, test } from 'vitest';
import { openDatabase } from '../tables/database';
import { KEYRING_FORMAT, readKeyring } from '../keys/keyring';
import { ENTRY_FORMAT, upgradeEntry, type EntryMigration } from './migrations';
import { TestStore } from '../testing/test-site';

const step =
  (name: string): EntryMigration =>
  (entry) => ({ ...entry, steps: [...((entry as { steps?: string[] }).steps ?? []), name] });

test('an entry goes through each migration after its own format, in order', () => {
  const upgraded = [1, 2, 3].map((format) => upgradeEntry({ format }, [step('to 2'), step('to 3')]));
  expect(upgraded).toEqual([
    { format: 3, steps: ['to 2', 'to 3'] },
    { format: 3, steps: ['to 3'] },
    { format: 3 },
  ]);
});

test.each([false, true])(
  'a later release’s entry is refused, and nothing changes (in the database too: %s)',
  async (inBoth) => {
    const store = await TestStore.create();
    const { db, vault, copies } = store.ledger;
    const sealed: string = await vault.seal({ format: ENTRY_FORMAT + 1 }, 'entry 3');
    await copies.appendToJournal([{ seq: 3, sealed }]);
    if (inBoth) {
      await db.audit.add({ seq: 3, id: 'later', sealed });
      await db.setMark('head', { ...(await db.head()), seq: 3 });
    }
    await expect(store.reopen()).rejects.toMatchObject({ code: 'newer-format' });
    expect([await db.audit.count(), await copies.journalLength()]).toEqual([inBoth ? 3 : 2, 3]);
  },
);

test('a later release’s keyring is refused', () => {
  expect(() => readKeyring(JSON.stringify({ format: KEYRING_FORMAT + 1 }))).toThrow('newer-format');
});

test('a later release’s database is refused untouched', async () => {
  const later = new Dexie('banco');
  later.version(999).stores({ future: 'id' });
  (await later.open()).close();
  await expect(openDatabase('real')).rejects.toMatchObject({ code: 'newer-format' });
  await expect(openDatabase('real', true)).rejects.toMatchObject({ code: 'newer-format' });
  expect((await new Dexie('banco').open()).tables.map(({ name }) => name)).toEqual(['future']);
});

test('starting afresh leaves the old database as it is, and the new one is used from then on', async () => {
  const old = await openDatabase('practice');
  await old.setMark('lost', [7]);
  const fresh = await openDatabase('practice', true);
  expect([await old.mark('lost'), await fresh.mark('lost')]).toEqual([[7], undefined]);
  expect((await openDatabase('practice')).name).toBe(fresh.name);
});
