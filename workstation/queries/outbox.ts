import { Dexie, type Collection } from 'dexie';
import type { Instant } from '../../core/calendar';
import { readCare, type StoredCare } from './care';
import type { Database, OutboxRow } from '../tables/database';
import type { Ledger } from '../ledger/ledger';
import { readVisits, type StoredVisit } from './visits';

export interface OutboxSummary {
  queued: number;
  refused: number;
  oldest: Instant | null;
}

/** Those tried least come first, so that a record the server chokes on holds up no other. */
const inState = (db: Database, state: OutboxRow['state']): Collection<OutboxRow, string> =>
  db.outbox.where('[state+attempts+seq]').between([state, Dexie.minKey], [state, Dexie.maxKey]);

export const nextToSend = ({ db }: Pick<Ledger, 'db'>, limit: number): Promise<OutboxRow[]> =>
  inState(db, 'queued').limit(limit).toArray();

export async function summariseOutbox({ db }: Pick<Ledger, 'db'>): Promise<OutboxSummary> {
  // In one transaction, or a record that changes state between the counts would be in neither.
  const [queued, refused, oldest] = await db.transaction('r', db.outbox, () =>
    Promise.all([
      inState(db, 'queued').count(),
      inState(db, 'refused').count(),
      db.outbox.orderBy('seq').first(),
    ]),
  );
  return { queued, refused, oldest: oldest?.since ?? null };
}

export type Tries = Pick<OutboxRow, 'attempts' | 'lastSetback'>;

export type Waiting = StoredVisit & Tries;

const firstRows = async ({ db }: Ledger, state: OutboxRow['state'], limit: number): Promise<OutboxRow[]> =>
  (await inState(db, state).limit(limit).toArray()).sort((a, b) => a.seq - b.seq);

function triesOf(rows: OutboxRow[], id: string): Tries {
  const { attempts = 0, lastSetback = null } = rows.find(({ recordId }) => recordId === id) ?? {};
  return { attempts, lastSetback };
}

export async function listOutbox(
  ledger: Ledger,
  state: OutboxRow['state'],
  limit: number,
): Promise<Waiting[]> {
  const rows = await firstRows(ledger, state, limit);
  const visits = await readVisits(
    ledger,
    rows.map(({ recordId }) => recordId),
  );
  return visits.map((visit) => ({ ...visit, ...triesOf(rows, visit.record.id) }));
}

export type WaitingCare = StoredCare & Tries;

/** The lines, teams and messages among the rows that `listOutbox` reads. */
export async function listCareOutbox(
  ledger: Ledger,
  state: OutboxRow['state'],
  limit: number,
): Promise<WaitingCare[]> {
  const rows = await firstRows(ledger, state, limit);
  const records = await readCare(
    ledger,
    rows.map(({ recordId }) => recordId),
  );
  return records.map((record) => ({ ...record, ...triesOf(rows, record.content.id) }));
}
