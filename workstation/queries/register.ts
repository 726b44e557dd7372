import { Dexie, type Collection } from 'dexie';
import { addDays, type CalendarDate } from '../../core/calendar';
import type { Database, SyncState, VisitRow } from '../tables/database';
import { packKey, patientKey, prescriptionKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { unsealAll, type StoredVisit } from './visits';

export interface RegisterFilter {
  from: CalendarDate | null;
  to: CalendarDate | null;
  state: SyncState | null;
  /** Visits that concern any of these. Null: all. */
  about: { patients: string[]; prescriptions: string[]; packs: string[] } | null;
}

interface Range {
  first: string;
  last: string;
  state: SyncState | null;
}

/** Up to this many matches, reading them all costs less than looking for the newest. */
const FEW = 300;

function within({ visits }: Database, { first, last, state }: Range): Collection<VisitRow, string> {
  const prefix = state ? [state] : [];
  return visits
    .where(state ? '[state+day+time]' : '[day+time]')
    .between([...prefix, first, Dexie.minKey], [...prefix, last, Dexie.maxKey]);
}

/** Goes back through the days in ever longer steps. It reads ids alone, since a best seller has years of rows. */
async function newestAmong(
  db: Database,
  ids: ReadonlySet<string>,
  range: Range,
  count: number,
): Promise<string[]> {
  const [oldest, newest] = await Promise.all([within(db, range).first(), within(db, range).last()]);
  const found: string[] = [];
  if (!oldest || !newest) return found;
  for (let last = newest.day, days = 1; last >= oldest.day && found.length < count; days *= 2) {
    const first = addDays(last, 1 - days);
    const step = { ...range, first: first < oldest.day ? oldest.day : first, last };
    for (const id of (await within(db, step).primaryKeys()).reverse()) if (ids.has(id)) found.push(id);
    last = addDays(first, -1);
  }
  return found.slice(0, count);
}

async function rowsUnder(db: Database, keys: string[], range: Range, count: number): Promise<VisitRow[]> {
  const matches = await Promise.all(keys.map((key) => db.visits.where('keys').equals(key).primaryKeys()));
  const ids = new Set(matches.flat());
  const rows = await db.visits.bulkGet(ids.size <= FEW ? [...ids] : await newestAmong(db, ids, range, count));
  const { first, last, state } = range;
  return rows
    .filter((row) => row !== undefined)
    .filter((row) => row.day >= first && row.day <= last && row.state === (state ?? row.state))
    .sort((a, b) => b.time - a.time);
}

/** The newest `limit` visits that pass the filter, and whether there are more. */
export async function listVisits(
  ledger: Ledger,
  { from, to, state, about }: RegisterFilter,
  limit: number,
): Promise<{ visits: StoredVisit[]; more: boolean }> {
  const { db, vault } = ledger;
  const range = { first: from ?? '0', last: to ?? '9', state };
  if (range.first > range.last) return { visits: [], more: false };
  const keys = about && [
    ...about.patients.map((id) => patientKey(vault, id)),
    ...about.prescriptions.map((id) => prescriptionKey(vault, id)),
    ...about.packs.map((code) => packKey(vault, code)),
  ];
  const rows = await (keys
    ? rowsUnder(db, keys, range, limit + 1)
    : within(db, range)
        .reverse()
        .limit(limit + 1)
        .toArray());
  return { visits: await unsealAll(ledger, rows.slice(0, limit)), more: rows.length > limit };
}
