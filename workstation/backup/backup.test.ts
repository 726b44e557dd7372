import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { backUp, backUpIfDue } from './backup';
import { restoreOntoEmpty } from './restore';
import { savePreferences } from '../commands/settings';
import { valueOf } from '../store-error';
import {
  backupOf,
  BY_RECOVERY_KEY,
  confirm,
  damageJournal,
  errorOf,
  pathIn,
  quietly,
  register,
  remove,
} from '../testing/test-ledger';
import { testSite, TestStore } from '../testing/test-site';

test('a backup is due once a day, and only the newest are kept', async () => {
  const store = await TestStore.create();
  await savePreferences(store.ledger, store.owner.id, { backupsKept: 2 });
  const days = (): string[] =>
    readdirSync(pathIn(store, 'backups'))
      .map((name) => name.slice(6, 16))
      .sort();
  await backUpIfDue(store);
  await backUpIfDue(store);
  expect(days()).toEqual(['2025-03-03']);
  for (let day = 0; day < 2; day++) {
    store.site.clock.advance(86_400_000);
    await backUpIfDue(store);
  }
  expect(days()).toEqual(['2025-03-04', '2025-03-05']);
});

test('a failure is remembered until a backup succeeds', async () => {
  const store = await TestStore.create();
  await savePreferences(store.ledger, store.owner.id, {
    backupFolder: pathIn(store, 'unplugged', 'backups'),
  });
  await backUpIfDue(store);
  expect(await store.ledger.db.mark('backupError')).toMatchObject({ code: 'not-found' });
  await savePreferences(store.ledger, store.owner.id, { backupFolder: null });
  expect([await errorOf(backUp(store, null)), await store.ledger.db.mark('backupError')]).toEqual([
    null,
    null,
  ]);
});

test.each<[string, (store: TestStore) => void]>([
  ['a damaged entry', (store) => damageJournal(store, 3)],
  ['a deleted journal', (store) => remove(store, 'journal')],
  ['a deleted keyring', (store) => remove(store, 'documents', 'keyring.txt')],
])('%s is mended from the database first', async (_, damage) => {
  const store = await TestStore.create();
  await confirm(store, 1, 2);
  damage(store);
  const site = await testSite();
  valueOf(await restoreOntoEmpty(site, await backupOf(store), BY_RECOVERY_KEY, quietly));
  expect(await register(await TestStore.open(site, store.owner))).toEqual(['1 queued', '2 queued']);
});
