import { Dexie, type Table } from 'dexie';
import type { Workspace } from '../../core/bridge/host';
import type { CalendarDate, Instant } from '../../core/calendar';
import type { CareKind, CareRecord } from '../../core/care/care-record';
import type { PatientProfile } from '../../core/patient/patient-profile';
import type { Visit, VisitRecord } from '../../core/visit/visit';
import type { Amendment } from '../../core/visit/amendment';
import type { Supply } from '../../core/visit/supply';
import type { OutsideEntry } from '../../core/medication-record/outside-history';
import type { Receipt } from '../../core/dossier/feed';
import type { Setback } from '../../core/dossier/exchange';
import type { Entry, Deliverable } from '../entries/events';
import { RecentReads } from './recent-reads';
import { StoreFault, type StoreError } from '../store-error';
import type { Sealed } from '../keys/vault';
import type { Found } from '../../core/dossier/server';
import type { Head } from '../entries/entries';
import { DATABASE_FORMAT, declareVersions } from './versions';

/** `local`: an anonymous sale, which has no dossier to go to. `differs`: a person let the dossier's version stand. */
export type SyncState = 'queued' | 'refused' | 'sent' | 'differs' | 'local';

/** How far a visit, a line, a team or a message has got on its way to the dossier. */
export interface DeliveryRow {
  state: SyncState;
  /** The dossier's last answers, which `readDelivery` opens. */
  sent: string | null;
  trouble: string | null;
}

export interface VisitRow extends DeliveryRow {
  id: string;
  day: CalendarDate;
  /** Milliseconds since 1970, which order visits across a change of the clocks. */
  time: number;
  /** Keyed hashes of its patient, prescriptions, lines, packs and serials, in any of its forms. */
  keys: string[];
  record: Sealed<VisitRecord>;
  amendments: { id: string; time: number; sealed: Sealed<Amendment> }[];
}

/** A line of a medication scheme, a care team or a message, with all its versions. */
export interface CareRow extends DeliveryRow {
  id: string;
  kind: CareKind;
  /** A keyed hash. */
  patient: string;
  /** The entry that brought its first version. */
  seq: number;
  unread: 0 | 1;
  versions: { id: string; time: number; sealed: Sealed<CareRecord> }[];
}

export interface OutboxRow extends Deliverable {
  seq: number;
  state: 'queued' | 'refused';
  since: Instant;
  /** Failures that may be this record's own doing, rather than the line's. */
  attempts: number;
  lastSetback: Setback['cause'] | null;
  /** A write was made whose outcome is unknown. */
  unsure: boolean;
  overwrite: Receipt | null;
}

/** An amended visit that the dossier has accepted, and that has not been read back since. */
export interface RecheckRow {
  visitId: string;
  sentAt: number;
}

export interface NeighbourRow {
  id: string;
  /** When the dossier last changed it, in milliseconds by its own clock. */
  stamp: number;
  keys: string[];
  /** 1 when it clashed with a dispense of ours as it arrived. IndexedDB cannot index a boolean. */
  suspect: 0 | 1;
  supply: Sealed<Supply>;
}

/** A prescription of which something may be owed. Whether it still is, its visits tell. */
export interface OwedRow {
  key: string;
  time: number;
}

/** What another pharmacy's record says of a patient. */
export interface OutsideRow {
  key: string;
  patient: string;
  asOf: number | null;
  entry: Sealed<OutsideEntry>;
}

export interface AnswerRow {
  key: string;
  time: number;
  answer: Sealed<KeptAnswer>;
}

export interface AuditRow {
  seq: number;
  /** The change's id. */
  id: string;
  sealed: Sealed<Entry>;
}

export interface PatientRow {
  key: string;
  /** Keyed hashes of how each word of the name begins. */
  nameKeys: string[];
  time: number;
  /** It came from a backup. */
  restored?: true;
  profile: Sealed<PatientProfile>;
}

export interface SettingRow {
  key: string;
  time: number;
  restored?: true;
  value: Sealed<unknown>;
}

export interface DraftRow {
  id: string;
  parked: boolean;
  visit: Sealed<Visit>;
}

interface Marks {
  keyring: string;
  head: Head;
  /** Entries that neither the journal nor the database could give. */
  lost: number[];
  /** Why the last backup failed. */
  backupError: StoreError | null;
  /** How far each feed of neighbours' dispenses has been read. */
  cursors: Record<string, string>;
  /** By operator, and for the recovery key. */
  wrongAttempts: Record<string, { count: number; at: number }>;
}

export class Database extends Dexie {
  declare audit: Table<AuditRow, number>;
  declare visits: Table<VisitRow, string>;
  declare outbox: Table<OutboxRow, string>;
  declare care: Table<CareRow, string>;
  declare rechecks: Table<RecheckRow, string>;
  declare patients: Table<PatientRow, string>;
  declare settings: Table<SettingRow, string>;
  declare neighbours: Table<NeighbourRow, string>;
  declare reviewed: Table<{ id: string }, string>;
  declare answers: Table<AnswerRow, string>;
  declare outside: Table<OutsideRow, string>;
  declare owed: Table<OwedRow, string>;
  declare drafts: Table<DraftRow, string>;

  readonly recent = new RecentReads();

  constructor(name: string) {
    // Chromium's default lets a commit return before it is on the disk.
    super(name, { chromeTransactionDurability: 'strict', cache: 'disabled', autoOpen: false });
    declareVersions(this);
    this.use(this.recent.middleware);
  }

  mark<K extends keyof Marks>(key: K): Promise<Marks[K] | undefined> {
    return this.table<Marks[K]>('marks').get(key);
  }

  setMark<K extends keyof Marks>(key: K, value: Marks[K]): Promise<unknown> {
    return this.table('marks').put(value, key);
  }

  head(): Promise<Head> {
    return this.mark('head').then((head) => head ?? { seq: 0, digest: null, latest: 0 });
  }
}

const NAMES: Record<Workspace, string> = { real: 'banco', practice: 'banco-practice' };

/** Dexie stores ten times its own version number. */
const NATIVE_VERSION = DATABASE_FORMAT * 10;

async function generations(
  workspace: Workspace,
): Promise<{ name: string; version: number; generation: number }[]> {
  const pattern = new RegExp(`^${NAMES[workspace]}(?:\\.(\\d+))?$`);
  return (await indexedDB.databases())
    .flatMap(({ name = '', version = 0 }) => {
      const match = pattern.exec(name);
      return match ? [{ name, version, generation: Number(match[1] ?? 1) }] : [];
    })
    .sort((a, b) => b.generation - a.generation);
}

/**
 * Opens the workspace's database. With `afresh`, a new and empty one is made beside it for the journal to fill,
 * so that one which will not open is never deleted.
 */
export async function openDatabase(workspace: Workspace, afresh = false): Promise<Database> {
  const [latest] = await generations(workspace);
  // Dexie would open a newer database, and add to it whatever tables it misses.
  if (latest && latest.version > NATIVE_VERSION) {
    throw new StoreFault('newer-format', `Database version ${latest.version / 10}`);
  }
  const next = latest && afresh ? `${NAMES[workspace]}.${latest.generation + 1}` : latest?.name;
  const database = new Database(next ?? NAMES[workspace]);
  await database.open();
  return database;
}

export async function deletePracticeDatabases(): Promise<void> {
  for (const { name } of await generations('practice')) await Dexie.delete(name);
}

/** What the dossier once answered. It is a copy of somebody else's record, so it is not journalled. */
export interface KeptAnswer {
  found: Found;
  at: Instant;
}
