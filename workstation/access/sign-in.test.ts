import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import type { Operator } from '../entries/events';
import { newRecoveryKey } from '../keys/keyring';
import { createStore } from '../ledger/open-store';
import { replaceRecoveryKey, saveOperator } from './operators';
import { savePreferences } from '../commands/settings';
import { changeOwnCredentials, recoverOwner, switchOperator, unlockStore } from './sign-in';
import type { Site } from '../ledger/site';
import { valueOf } from '../store-error';
import { errorOf, pathIn } from '../testing/test-ledger';
import { PASSPHRASE, PIN, RECOVERY_KEY, testSite, TestStore } from '../testing/test-site';
import { waitBeforeNextAttempt } from './throttle';

const ANNA: Operator = {
  id: 'anna',
  name: 'Anna Prova',
  personId: 'TSTPRV80A41Z999I',
  role: 'pharmacist',
  active: true,
  pin: null,
};
const ANNAS = { passphrase: 'perché è così', pin: '1357' };
const DISK_FULL = { ok: false, error: { code: 'disk-full', detail: '' } } as const;

const signIn = (site: Site, operatorId: string, text: string) =>
  errorOf(unlockStore(site, { kind: 'passphrase', operatorId, text }));
const recover = (site: Site, text: string) => errorOf(unlockStore(site, { kind: 'recovery', text }));

async function withAnna(): Promise<TestStore> {
  const store = await TestStore.create();
  valueOf(await saveOperator(store, store.owner.id, ANNA, ANNAS));
  return store;
}

describe('the key', () => {
  test('opens to an operator’s own passphrase however its accents are typed, and to no PIN', async () => {
    const { site } = await withAnna();
    expect(await signIn(site, ANNA.id, ANNAS.passphrase.normalize('NFD'))).toBeNull();
    expect(await signIn(site, ANNA.id, PASSPHRASE)).toBe('wrong-secret');
    expect(await signIn(site, ANNA.id, ANNAS.pin)).toBe('wrong-secret');
    expect(await errorOf(unlockStore(site, { kind: 'practice' }))).toBe('wrong-secret');
  });

  test('opens to the recovery key as it is typed back, which then replaces a forgotten passphrase', async () => {
    const { site, owner } = await TestStore.create();
    const text = RECOVERY_KEY.toLowerCase().replace('01', 'Ol').replaceAll('-', ' ');
    valueOf(await recoverOwner(valueOf(await unlockStore(site, { kind: 'recovery', text })), owner, ANNAS));
    expect([
      await signIn(site, owner.id, PASSPHRASE),
      await signIn(site, owner.id, ANNAS.passphrase),
    ]).toEqual(['wrong-secret', null]);
  });

  test('has one recovery key in force, and says which even when the database fails', async () => {
    const store = await TestStore.create();
    const [next, { db }] = [newRecoveryKey(), store.site];
    const setMark = db.setMark.bind(db);
    const failing = vi
      .spyOn(db, 'setMark')
      .mockImplementation((key, value) =>
        key === 'keyring' ? Promise.reject(new Error()) : setMark(key, value),
      );
    expect(await errorOf(replaceRecoveryKey(store, store.owner.id, next))).toBeNull();
    failing.mockRestore();
    expect([await recover(store.site, RECOVERY_KEY), await recover(store.site, next)]).toEqual([
      'wrong-secret',
      null,
    ]);
  });

  test.each(['damaged', 'older'])('is mended from the database when its file is %s', async (state) => {
    const store = await TestStore.create();
    const path = pathIn(store, 'documents', 'keyring.txt');
    const older = readFileSync(path, 'utf8');
    valueOf(await changeOwnCredentials(store, store.owner, PASSPHRASE, ANNAS));
    const newer = readFileSync(path, 'utf8');
    writeFileSync(path, state === 'older' ? older : newer.slice(0, 50));
    expect(await signIn(store.site, store.owner.id, PASSPHRASE)).toBe('wrong-secret');
    expect(await signIn(store.site, store.owner.id, ANNAS.passphrase)).toBeNull();
    expect(readFileSync(path, 'utf8')).toBe(newer);
  });

  test('is never replaced when no copy can be read', async () => {
    const store = await TestStore.create();
    const path = pathIn(store, 'documents', 'keyring.txt');
    writeFileSync(path, 'unreadable');
    const site = await testSite({ dataDir: store.site.dataDir });
    const founding = {
      pharmacy: SAMPLE_PHARMACY,
      owner: SAMPLE_PHARMACIST,
      secrets: { ...ANNAS, recoveryKey: RECOVERY_KEY },
    };
    expect([await recover(site, RECOVERY_KEY), await errorOf(createStore(site, founding))]).toEqual([
      'key-missing',
      'key-missing',
    ]);
    expect(readFileSync(path, 'utf8')).toBe('unreadable');
  });

  test('opens a database with unreadable settings, so that a rebuild can be offered', async () => {
    const { site, owner } = await TestStore.create();
    await site.db.settings.update('pharmacy', { value: 'AAAA' });
    expect(await signIn(site, owner.id, PASSPHRASE)).toBeNull();
  });

  test('opens for reading on a full disk', async () => {
    const { site, owner } = await TestStore.create();
    vi.spyOn(site.host, 'journalAppend').mockResolvedValue(DISK_FULL);
    vi.spyOn(site.db, 'setMark').mockRejectedValue(new DOMException('', 'QuotaExceededError'));
    expect(await signIn(site, owner.id, PASSPHRASE)).toBeNull();
  });
});

describe('operators', () => {
  test('switch by their own PIN or passphrase', async () => {
    const store = await withAnna();
    for (const typed of [ANNAS.pin, ANNAS.passphrase])
      expect(await errorOf(switchOperator(store, ANNA.id, typed))).toBeNull();
    for (const typed of [PIN, ''])
      expect(await errorOf(switchOperator(store, ANNA.id, typed))).toBe('wrong-secret');
  });

  test('who are not owners change no setting, operator or recovery key', async () => {
    const store = await withAnna();
    expect(await errorOf(savePreferences(store.ledger, ANNA.id, { backupsKept: 1 }))).toBe('owner-only');
    expect(await errorOf(saveOperator(store, ANNA.id, { ...ANNA, role: 'owner' }, null))).toBe('owner-only');
    expect(await errorOf(replaceRecoveryKey(store, ANNA.id, newRecoveryKey()))).toBe('owner-only');
  });

  test.each([false, true])(
    'who are inactive cannot enter (their wrap could not be removed: %s)',
    async (wrapStays) => {
      const store = await withAnna();
      if (wrapStays) vi.spyOn(store.site.host, 'writeDocument').mockResolvedValueOnce(DISK_FULL);
      await saveOperator(store, store.owner.id, { ...ANNA, active: false }, null);
      expect(await signIn(store.site, ANNA.id, ANNAS.passphrase)).toBe('wrong-secret');
      expect(await errorOf(switchOperator(store, ANNA.id, ANNAS.passphrase))).toBe('wrong-secret');
    },
  );

  test('always include an owner who can enter', async () => {
    const store = await TestStore.create();
    const save = (operator: Operator, credentials: typeof ANNAS | null = null) =>
      errorOf(saveOperator(store, store.owner.id, operator, credentials));
    expect(await save({ ...store.owner, role: 'pharmacist' })).toBe('last-owner');
    await save({ ...ANNA, role: 'owner' });
    expect(await save({ ...store.owner, active: false })).toBe('last-owner');
    await save({ ...ANNA, role: 'owner' }, ANNAS);
    expect(await save({ ...store.owner, active: false })).toBeNull();
  });
});

describe('wrong attempts', () => {
  test('wait longer each time up to a quarter of an hour, and the right secret waits too', async () => {
    const { site, owner } = await TestStore.create();
    const waits = [];
    for (let count = 0; count < 11; count++) {
      site.clock.advance(await waitBeforeNextAttempt(site));
      await signIn(site, owner.id, 'wrong');
      waits.push((await waitBeforeNextAttempt(site)) / 1000);
    }
    expect(waits).toEqual([0, 0, 5, 10, 20, 40, 80, 160, 320, 640, 900]);
    expect(await signIn(await testSite(site), owner.id, PASSPHRASE)).toBe('wrong-secret');

    site.clock.set('2020-01-01T00:00:00Z');
    expect(await waitBeforeNextAttempt(site)).toBe(900_000);
    site.clock.advance(900_000);
    expect([await signIn(site, owner.id, PASSPHRASE), await waitBeforeNextAttempt(site)]).toEqual([null, 0]);
  });

  test('at the owner’s PIN are not forgiven when a colleague signs in', async () => {
    const store = await withAnna();
    for (const guess of ['0000', '0001', '0002']) {
      valueOf(await switchOperator(store, ANNA.id, ANNAS.pin));
      await switchOperator(store, store.owner.id, guess);
    }
    expect(await waitBeforeNextAttempt(store.site)).toBe(5_000);
  });
});
