import 'fake-indexeddb/auto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dexie } from 'dexie';
import { currentOf, revisionOf, type History } from '../../core/visit/amendment';
import { instantOf } from '../../core/calendar';
import type { Pharmacy, VisitRecord } from '../../core/visit/visit';
import { Transaction } from '../../core/dossier/transaction';
import type { CancelMethod } from '../../core/dossier/withdrawal';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { BELGIAN_PHARMACIST, belgianRecord } from '../../core/testing/belgian-visits';
import { productOf, sampleRecord, type Step } from '../../core/testing/sample-visits';
import { createHost, type ClosableHost } from '../../host/create-host';
import { firstEditionOf, type EditionId } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { amendVisit } from '../../workstation/commands/amendments';
import { connectDossier } from '../../workstation/commands/connection';
import { Database } from '../../workstation/tables/database';
import type { Ledger } from '../../workstation/ledger/ledger';
import { createStore, type Store } from '../../workstation/ledger/open-store';
import { readSettings, recentSettings } from '../../workstation/queries/settings';
import { savePreferences, saveSetting } from '../../workstation/commands/settings';
import { unlockStore } from '../../workstation/access/sign-in';
import type { Site } from '../../workstation/ledger/site';
import { valueOf } from '../../workstation/store-error';
import { confirmVisit } from '../../workstation/commands/confirm-visit';
import { readVisits, type StoredVisit } from '../../workstation/queries/visits';
import { Consultant } from '../../workstation/delivery/consultant';
import { DossierClient } from '../../workstation/delivery/dossier-client';
import { OutboxRunner } from '../../workstation/delivery/outbox-runner';
import { REAL_TIMING } from '../../workstation/delivery/timing';
import { SeededTiming } from './seeded-timing';

// Dexie looks for IndexedDB when it is first imported, which may have been before this file.
Object.assign(Dexie.dependencies, { indexedDB, IDBKeyRange });

const PASSPHRASE = 'a passphrase for tests';
const SECRETS = {
  passphrase: PASSPHRASE,
  pin: '2468',
  recoveryKey: '0123-4567-89AB-CDEF-GHJK-MNPQ-RSTV-WXYZ',
};

const validators = { it: loadValidator(firstEditionOf('it')), be: loadValidator(firstEditionOf('be')) };

const PHARMACISTS = { it: SAMPLE_PHARMACIST, be: BELGIAN_PHARMACIST };
const RECORDS = { it: sampleRecord, be: belgianRecord };

export interface CounterOptions {
  pharmacy?: Pharmacy;
  cancelBy?: CancelMethod;
  /** What it writes. What it reads is checked against its country's first. */
  edition?: EditionId;
  /** Of the runner's jitter. */
  seed?: number;
  /** For a benchmark. Otherwise time passes only in `wait`, and timers fire only in `timing.fire`. */
  realTime?: boolean;
}

/** A counter without its screens: the real host, store and runner. It needs no test runner, so soaks use it too. */
export class HeadlessCounter {
  /** What the pharmacist did here, kept apart from the store. */
  readonly histories = new Map<string, History>();
  readonly timing: SeededTiming;
  host!: ClosableHost;
  ledger!: Ledger;
  runner!: OutboxRunner;
  consultant!: Consultant;
  ownerId!: string;
  private time = Date.parse('2025-03-03T09:31:00+01:00');
  private databaseName = crypto.randomUUID();

  private constructor(
    private readonly dataDir: string,
    readonly pharmacy: Pharmacy,
    private readonly options: CounterOptions,
  ) {
    this.timing = new SeededTiming(options.seed ?? 1, () => this.time);
  }

  static async open(baseUrl: string, options: CounterOptions = {}): Promise<HeadlessCounter> {
    const {
      pharmacy = SAMPLE_PHARMACY,
      cancelBy = 'delete',
      edition = firstEditionOf(pharmacy.country),
    } = options;
    const counter = new HeadlessCounter(await mkdtemp(join(tmpdir(), 'banco-counter-')), pharmacy, options);
    const founding = { pharmacy, owner: PHARMACISTS[pharmacy.country], secrets: SECRETS };
    const { store, owner } = valueOf(await createStore(await counter.openSite(), founding));
    counter.ownerId = owner.id;
    valueOf(await connectDossier(store, owner.id, { baseUrl, login: { kind: 'none' } }));
    valueOf(await savePreferences(store.ledger, owner.id, { cancelBy }));
    const rules = { current: { edition, pack: null }, previous: null };
    valueOf(await saveSetting(store.ledger, owner.id, { type: 'rules-saved', rules }));
    counter.start(store);
    return counter;
  }

  readonly now = (): Date => new Date(this.time);

  wait(milliseconds: number): void {
    this.time += milliseconds;
  }

  /** The visit's id. Its name gives it and its lines their ids. */
  async dispense(name: string, ...steps: Step[]): Promise<string> {
    const confirmedAt = instantOf(this.now());
    const record = {
      ...RECORDS[this.pharmacy.country](name, ...steps),
      pharmacy: this.pharmacy,
      confirmedAt,
    };
    valueOf(await confirmVisit(this.ledger, record));
    this.histories.set(record.id, { record, amendments: [] });
    return record.id;
  }

  correct(id: string, ...steps: Step[]): Promise<void> {
    const history = this.histories.get(id)!;
    let count = 0;
    const newId = (): string => Transaction.keyOf(revisionOf(history), 'added', count++);
    const edit = (record: VisitRecord, step: Step): VisitRecord => ({ ...record, ...step(record, newId) });
    return this.amend(history, steps.reduce(edit, currentOf(history)!));
  }

  reverse(id: string): Promise<void> {
    return this.amend(this.histories.get(id)!, null);
  }

  sync(): Promise<void> {
    return this.runner.runNow();
  }

  async visit(id: string): Promise<StoredVisit> {
    return (await readVisits(this.ledger, [id]))[0]!;
  }

  /** Whatever the runner was doing gets no further: its host and its database are gone. */
  async halt(): Promise<void> {
    const stopped = this.runner.stop();
    this.ledger.db.close();
    await Promise.all([this.host.close(), stopped]);
  }

  async restart({ wiped = false } = {}): Promise<void> {
    await this.halt();
    if (wiped) {
      await Dexie.delete(this.databaseName);
      this.databaseName = crypto.randomUUID();
    }
    const secret = { kind: 'passphrase', operatorId: this.ownerId, text: PASSPHRASE } as const;
    this.start(valueOf(await unlockStore(await this.openSite(), secret)));
  }

  async close(): Promise<void> {
    await this.halt();
    await Dexie.delete(this.databaseName);
    await rm(this.dataDir, { recursive: true });
  }

  private async amend(history: History, record: VisitRecord | null): Promise<void> {
    const revision = revisionOf(history);
    const { id: visitId, performer } = history.record;
    const amendment = {
      id: Transaction.keyOf(revision, 'next'),
      visitId,
      performer,
      reason: 'Errore',
      record,
    };
    valueOf(await amendVisit(this.ledger, revision, amendment));
    history.amendments.push({ ...amendment, at: instantOf(this.now()) });
  }

  private async openSite(): Promise<Site> {
    const { dataDir, now } = this;
    this.host = createHost({ dataDir, shell: 'browser', practiceOnly: false, now });
    const db = new Database(this.databaseName);
    await db.open();
    return { host: this.host, workspace: 'real', db, now, kdfCost: 4 };
  }

  private start({ ledger, site }: Store): void {
    const client = new DossierClient({
      host: site.host,
      workspace: 'real',
      findProduct: (code) => Promise.resolve(productOf(code)),
      rules: async () => ({
        rules: (await recentSettings(ledger)).rules.current,
        validator: await validators[this.pharmacy.country],
      }),
      cancelBy: async () => (await readSettings(ledger)).preferences.cancelBy,
    });
    this.ledger = ledger;
    this.runner = new OutboxRunner(ledger, client, this.options.realTime ? REAL_TIMING : this.timing);
    this.consultant = new Consultant(ledger, client);
  }
}
