import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { onTestFinished } from 'vitest';
import type { Workspace } from '../../core/bridge/host';
import type { Pharmacy } from '../../core/visit/visit';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { temporaryFolder, temporaryHost } from '../../host/testing/sandbox';
import { Database } from '../tables/database';
import type { Operator } from '../entries/events';
import { unlock } from '../keys/keyring';
import type { Ledger } from '../ledger/ledger';
import { createStore, openStore, type Store } from '../ledger/open-store';
import { currentKeyring, type Site } from '../ledger/site';
import { valueOf } from '../store-error';
import { listVisits } from '../queries/register';
import type { StoredVisit } from '../queries/visits';

// What the store's tests work in: a real host on a folder of its own, and a database of its own in memory.

// Dexie looks for IndexedDB when it is first imported, which may have been before this file.
Object.assign(Dexie.dependencies, { indexedDB, IDBKeyRange });

export const PASSPHRASE = 'a passphrase for tests';
export const PIN = '2468';
export const RECOVERY_KEY = '0123-4567-89AB-CDEF-GHJK-MNPQ-RSTV-WXYZ';

/** When the visits of `sampleRecord` are confirmed. */
const START = '2025-03-03T09:31:00+01:00';

export class Clock {
  private time = Date.parse(START);
  readonly now = (): Date => new Date(this.time);

  set(instant: string): void {
    this.time = Date.parse(instant);
  }

  advance(milliseconds: number): void {
    this.time += milliseconds;
  }
}

export interface SiteOptions {
  workspace?: Workspace;
  dataDir?: string;
  databaseName?: string;
  clock?: Clock;
}

/** `host` is a plain object, so `vi.spyOn(site.host, …)` can make a call fail. */
export type TestSite = Site & Required<SiteOptions>;

/** Empty, unless it is given the folder or the database of another. */
export async function testSite(options: SiteOptions = {}): Promise<TestSite> {
  const { workspace = 'real', dataDir = temporaryFolder(), clock = new Clock() } = options;
  const { databaseName = crypto.randomUUID() } = options;
  const db = new Database(databaseName);
  await db.open();
  onTestFinished(() => db.close());
  const host = temporaryHost({ dataDir, now: clock.now });
  return { host, workspace, db, now: clock.now, kdfCost: 4, dataDir, databaseName, clock };
}

/** A pharmacy that is set up and open. Its ledger begins with two entries: the owner and the pharmacy. */
export class TestStore implements Store {
  static async create(options: SiteOptions & { pharmacy?: Pharmacy } = {}): Promise<TestStore> {
    const site = await testSite(options);
    const { store, owner } = valueOf(
      await createStore(site, {
        pharmacy: options.pharmacy ?? SAMPLE_PHARMACY,
        owner: SAMPLE_PHARMACIST,
        secrets: { passphrase: PASSPHRASE, pin: PIN, recoveryKey: RECOVERY_KEY },
      }),
    );
    return new TestStore(site, store.ledger, store.reconciled, owner);
  }

  /** Opens a site without signing in, which would add entries of its own. */
  static async open(site: TestSite, owner: Operator): Promise<TestStore> {
    const keyring = await currentKeyring(site);
    const vault = await unlock(keyring, { kind: 'recovery', text: RECOVERY_KEY });
    if (!vault) throw new Error('The recovery key has changed');
    const { ledger, reconciled } = await openStore(site, keyring, vault);
    return new TestStore(site, ledger, reconciled, owner);
  }

  private constructor(
    readonly site: TestSite,
    readonly ledger: Ledger,
    readonly reconciled: Store['reconciled'],
    readonly owner: Operator,
  ) {}

  /** As after a restart, with a new host. Use the store that it returns from then on. */
  async reopen(change: SiteOptions = {}): Promise<TestStore> {
    return TestStore.open(await testSite({ ...this.site, ...change }), this.owner);
  }

  /** As after a restart that found IndexedDB empty. */
  reopenWithoutDatabase(): Promise<TestStore> {
    return this.reopen({ databaseName: crypto.randomUUID() });
  }
}

/** The whole register, newest first. */
export const storedVisits = async ({ ledger }: Store): Promise<StoredVisit[]> =>
  (await listVisits(ledger, { from: null, to: null, state: null, about: null }, 100_000)).visits;
