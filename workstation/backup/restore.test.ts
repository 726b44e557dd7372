import { cpSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BELGIAN_PHARMACY } from '../../core/testing/belgian-visits';
import { temporaryFolder } from '../../host/testing/sandbox';
import type { Secret } from '../keys/keyring';
import { openPractice } from '../access/practice';
import { inspectBackup, restoreIntoStore, restoreOntoEmpty, type Backup } from './restore';
import { readSettings } from '../queries/settings';
import { savePreferences } from '../commands/settings';
import { changeOwnCredentials, unlockStore } from '../access/sign-in';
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
  reversed,
  sent,
} from '../testing/test-ledger';
import { PASSPHRASE, testSite, TestStore, type TestSite } from '../testing/test-site';
import { verifyLedger } from '../ledger/verify';

const WRONG: Secret = { kind: 'recovery', text: 'wrong' };

const restore = (store: TestStore, backup: Backup, secret = BY_RECOVERY_KEY) =>
  restoreIntoStore(store, store.owner.id, backup, secret, quietly);
const restoreOnto = (site: TestSite, backup: Backup, secret = BY_RECOVERY_KEY) =>
  errorOf(restoreOntoEmpty(site, backup, secret, quietly));

/** Entries 3 and 4 confirm two visits, and entry 5 sends the first. */
async function pharmacy(): Promise<TestStore> {
  const store = await TestStore.create();
  await confirm(store, 1, 2);
  await store.ledger.record(null, sent(1));
  return store;
}

function twinOf(store: TestStore): Promise<TestStore> {
  const dataDir = temporaryFolder();
  cpSync(store.site.dataDir, dataDir, { recursive: true });
  return store.reopen({ dataDir, databaseName: crypto.randomUUID() });
}

describe('onto a machine without a key', () => {
  test('an empty one gets everything, by passphrase, and sends nothing again', async () => {
    const [store, site] = [await pharmacy(), await testSite()];
    expect(
      await restoreOnto(site, await backupOf(store), {
        kind: 'passphrase',
        operatorId: store.owner.id,
        text: PASSPHRASE,
      }),
    ).toBeNull();
    expect(await register(await TestStore.open(site, store.owner))).toEqual(['1 sent', '2 queued']);
  });

  test('a wrong key or a cut file changes nothing, and says why', async () => {
    const [backup, site] = [await backupOf(await pharmacy()), await testSite()];
    expect(await restoreOnto(site, backup, WRONG)).toBe('wrong-secret');
    expect(await errorOf(inspectBackup(backup.file.slice(0, -10)))).toBe('cut');
    expect(await errorOf(inspectBackup(new Blob(['a letter\n'])))).toBe('not-a-backup');
    expect(readdirSync(site.dataDir)).toEqual([]);
  });

  test('its own journal stays, even where it went another way than the backup', async () => {
    const store = await pharmacy();
    const twin = await twinOf(store);
    await confirm(twin, 3, 6);
    await twin.ledger.record(null, sent(3));
    await confirm(store, 4, 5);
    remove(store, 'documents', 'keyring.txt');
    const site = await testSite({ dataDir: store.site.dataDir });
    expect(await restoreOnto(site, await backupOf(twin))).toBeNull();
    expect(await register(await TestStore.open(site, store.owner))).toEqual([
      '1 sent',
      '2 queued',
      '3 sent',
      '4 queued',
      '5 queued',
      '6 queued',
    ]);
  });

  test.each(['dataDir', 'databaseName'] as const)(
    'another vault’s %s is refused and left whole',
    async (part) => {
      const store = await pharmacy();
      await store.ledger.db.setMark('keyring', 'unreadable');
      const site = await testSite({ [part]: store.site[part] });
      expect(await restoreOnto(site, await backupOf(await TestStore.create()))).toBe('other-vault');
      expect(await register(await store.reopen())).toEqual(['1 sent', '2 queued']);
    },
  );

  test('a newer key that is there after all is kept', async () => {
    const store = await pharmacy();
    const backup = await backupOf(store);
    await changeOwnCredentials(store, store.owner, PASSPHRASE, { passphrase: 'a new passphrase', pin: '' });
    expect(await restoreOnto(store.site, backup)).toBeNull();
    expect(
      await errorOf(
        unlockStore(store.site, { kind: 'passphrase', operatorId: store.owner.id, text: PASSPHRASE }),
      ),
    ).toBe('wrong-secret');
  });
});

describe('into a pharmacy at work', () => {
  test('an older backup drops nothing and queues nothing again, and the present state is kept first', async () => {
    const store = await pharmacy();
    const backup = await backupOf(store);
    await confirm(store, 3);
    await store.ledger.record(null, sent(2));
    await savePreferences(store.ledger, store.owner.id, { backupsKept: 1 });
    expect(valueOf(await restore(store, backup))).toBe(0);
    expect(await register(store)).toEqual(['1 sent', '2 sent', '3 queued']);
    expect(readdirSync(pathIn(store, 'backups'))).toHaveLength(2);
  });

  test('a newer backup adds what is missing, and nothing the second time', async () => {
    const store = await pharmacy();
    const twin = await twinOf(store);
    await confirm(twin, 3);
    await twin.ledger.record(null, sent(2), sent(3));
    await confirm(store, 4);
    const backup = await backupOf(twin);
    expect([valueOf(await restore(store, backup)), valueOf(await restore(store, backup))]).toEqual([3, 0]);
    for (const each of [store, await store.reopenWithoutDatabase()])
      expect(await register(each)).toEqual(['1 sent', '2 sent', '3 sent', '4 queued']);
  });

  test('another vault’s records come under this key, and its older settings do not prevail', async () => {
    const [old, store] = [await pharmacy(), await TestStore.create()];
    await savePreferences(old.ledger, old.owner.id, { backupsKept: 3 });
    store.site.clock.advance(1000);
    await savePreferences(store.ledger, store.owner.id, { backupsKept: 9 });
    valueOf(await restore(store, await backupOf(old)));
    const rebuilt = await store.reopenWithoutDatabase();
    expect(await register(rebuilt)).toEqual(['1 sent', '2 queued']);
    expect((await readSettings(rebuilt.ledger)).preferences.backupsKept).toBe(9);
  });

  test.each([3, 5, 6, 7])(
    'lost entry %i goes back to its place, and its visit stays reversed and sent',
    async (seq) => {
      const store = await pharmacy();
      await store.ledger.record(null, reversed(1), sent(1, 'reversal-1'));
      const backup = await backupOf(store);
      damageJournal(store, seq);
      const rebuilt = await store.reopenWithoutDatabase();
      expect(valueOf(await restore(rebuilt, backup))).toBe(1);
      expect(await register(rebuilt)).toEqual(['1 reversed sent', '2 queued']);
      expect(await rebuilt.ledger.db.mark('lost')).toEqual([]);
      expect(await verifyLedger(rebuilt.ledger, quietly)).toMatchObject({
        value: { mended: 0, lost: [], broken: [] },
      });
    },
  );

  test('a wrong key, a pharmacist who is no owner, another country or practice data changes nothing', async () => {
    const [backup, store] = [await backupOf(await pharmacy()), await TestStore.create()];
    const practice = await backupOf(
      (await openPractice(await testSite({ workspace: 'practice' }), 'it')).store,
    );
    expect(await errorOf(restore(store, backup, WRONG))).toBe('wrong-secret');
    expect(await errorOf(restoreIntoStore(store, 'another', backup, BY_RECOVERY_KEY, quietly))).toBe(
      'owner-only',
    );
    expect(await errorOf(restore(store, practice, { kind: 'practice' }))).toBe('other-vault');
    const belgian = await backupOf(await TestStore.create({ pharmacy: BELGIAN_PHARMACY }));
    expect(await errorOf(restore(store, belgian))).toBe('other-vault');
    expect(await store.ledger.db.audit.count()).toBe(2);
  });
});
