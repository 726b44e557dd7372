import { Dexie } from 'dexie';
import { daysBetween, type CalendarDate } from '../../core/calendar';
import type { Counted, Period } from '../../core/reports/report';
import type { SyncState, VisitRow } from '../tables/database';
import type { Ledger } from '../ledger/ledger';

const PAGE = 250;

export interface PeriodVisit extends Counted {
  id: string;
  state: SyncState;
}

export interface PeriodPage {
  visits: PeriodVisit[];
  /** In days from the first visit: counting the visits first would itself take seconds. */
  progress: { done: number; total: number };
}

/** Opens only the form that stands, and none of the dossier's answers. */
async function standing(
  { vault }: Ledger,
  { id, state, record, amendments }: VisitRow,
): Promise<PeriodVisit> {
  const last = amendments.at(-1);
  const current = last
    ? (await vault.unseal(last.sealed, `amendment ${last.id}`)).record
    : await vault.unseal(record, `visit ${id}`);
  return { id, state, current, amended: last !== undefined };
}

/** A period's visits, oldest first. Each page is a short read of its own, so the counter's writes never wait long. */
export async function* readPeriod(
  ledger: Ledger,
  { from, to }: Period,
  signal: AbortSignal,
  pageSize = PAGE,
): AsyncGenerator<PeriodPage> {
  let last: VisitRow | undefined;
  let firstDay: CalendarDate | undefined;
  // Visits can share a second, so a page begins at the last one's key, and skips those already read under it.
  const seen = new Set<string>();
  while (from <= to && !signal.aborted) {
    const found = await ledger.db.visits
      .where('[day+time]')
      .between(last ? [last.day, last.time] : [from, Dexie.minKey], [to, Dexie.maxKey])
      .limit(pageSize + seen.size)
      .toArray();
    const rows = found.filter(({ id }) => !seen.has(id));
    for (const row of rows) {
      if (row.time !== last?.time || row.day !== last.day) seen.clear();
      seen.add(row.id);
      firstDay ??= row.day;
      last = row;
    }
    if (rows.length === 0 || !last || !firstDay) return;
    yield {
      visits: await Promise.all(rows.map((row) => standing(ledger, row))),
      progress: { done: daysBetween(firstDay, last.day), total: daysBetween(firstDay, to) + 1 },
    };
  }
}

/** The period's visits that, or whose amendments, have yet to reach the dossier. */
export async function countUnsent(
  { db }: Ledger,
  { from, to }: Period,
): Promise<Record<'queued' | 'refused', number>> {
  const count = (state: SyncState): Promise<number> =>
    db.visits
      .where('[state+day+time]')
      .between([state, from, Dexie.minKey], [state, to, Dexie.maxKey])
      .count();
  const [queued, refused] = await Promise.all([count('queued'), count('refused')]);
  return { queued, refused };
}
