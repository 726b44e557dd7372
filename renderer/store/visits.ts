import { Dexie } from 'dexie';
import { instantOf, type CalendarDate } from '../../core/calendar';
import { profileAfter } from '../../core/dispensing/patient-profile';
import type { Visit, VisitRecord } from '../../core/dispensing/visit';
import type { Delivery, SyncState, VisitRow } from './database';
import { packKey, patientKey, prescriptionKey, relatedKeys } from './index-keys';
import type { Ledger } from './ledger';
import { readProfile } from './patients';
import { attempt, StoreFault, type Outcome } from './store-error';

export interface StoredVisit {
  record: VisitRecord;
  state: SyncState;
  delivery: Delivery | null;
}

/** Time services step a clock by less than this. */
const CLOCK_TOLERANCE_MS = 5 * 60_000;

/** Confirming the same visit again, after a failure or from a second key press, stores nothing more. */
export const confirmVisit = (ledger: Ledger, record: VisitRecord): Outcome<'saved' | 'saved-before'> =>
  attempt(async () => {
    let before = false;
    await ledger.write(async () => {
      before = (await ledger.db.visits.get(record.id)) !== undefined;
      if (before) return [];
      const { latest } = await ledger.db.head();
      if (Date.parse(record.confirmedAt) < latest - CLOCK_TOLERANCE_MS) {
        throw new StoreFault('clock-backwards', instantOf(new Date(latest)));
      }
      const profile = profileAfter(record, record.patient && (await readProfile(ledger, record.patient.id)));
      return [ledger.change(record.performer.id, { type: 'visit-confirmed', record, profile })];
    });
    return before ? 'saved-before' : 'saved';
  });

async function unsealVisit({ vault }: Ledger, row: VisitRow): Promise<StoredVisit> {
  const [record, delivery] = await Promise.all([
    vault.unseal(row.record, `visit ${row.id}`),
    row.delivery === null ? null : vault.unseal(row.delivery, `delivery ${row.id}`),
  ]);
  return { record, state: row.state, delivery };
}

const unsealAll = (ledger: Ledger, rows: VisitRow[]): Promise<StoredVisit[]> =>
  Promise.all(rows.map((row) => unsealVisit(ledger, row)));

export async function readVisits(ledger: Ledger, ids: string[]): Promise<StoredVisit[]> {
  const rows = await ledger.db.visits.bulkGet(ids);
  return unsealAll(
    ledger,
    rows.filter((row) => row !== undefined),
  );
}

async function rowsWith({ db }: Ledger, keys: string[]): Promise<VisitRow[]> {
  const found = await Promise.all(keys.map((key) => db.visits.where('keys').equals(key).toArray()));
  return [...new Map(found.flat().map((row) => [row.id, row])).values()].sort((a, b) => b.time - a.time);
}

/** Records that share the visit's patient, a prescription or a serial, newest first. */
export async function earlierRecords(ledger: Ledger, visit: Visit): Promise<VisitRecord[]> {
  const rows = await rowsWith(ledger, relatedKeys(ledger.vault, visit));
  const others = rows.filter((row) => row.id !== visit.id);
  return (await unsealAll(ledger, others)).map(({ record }) => record);
}

export interface RegisterFilter {
  from: CalendarDate | null;
  to: CalendarDate | null;
  state: SyncState | null;
  /** Visits that concern any of these. Null: all. */
  about: { patients: string[]; prescriptions: string[]; packs: string[] } | null;
}

/** The newest `limit` visits that pass the filter, and whether there are more. */
export async function listVisits(
  ledger: Ledger,
  { from, to, state, about }: RegisterFilter,
  limit: number,
): Promise<{ visits: StoredVisit[]; more: boolean }> {
  const { db, vault } = ledger;
  const [first, last] = [from ?? '0', to ?? '9'];
  let rows: VisitRow[] = [];
  if (about) {
    const keys = [
      ...about.patients.map((id) => patientKey(vault, id)),
      ...about.prescriptions.map((id) => prescriptionKey(vault, id)),
      ...about.packs.map((code) => packKey(vault, code)),
    ];
    const passes = (row: VisitRow): boolean =>
      row.day >= first && row.day <= last && row.state === (state ?? row.state);
    rows = (await rowsWith(ledger, keys)).filter(passes);
  } else if (first <= last) {
    const prefix = state ? [state] : [];
    rows = await db.visits
      .where(state ? '[state+day+time]' : '[day+time]')
      .between([...prefix, first, Dexie.minKey], [...prefix, last, Dexie.maxKey])
      .reverse()
      .limit(limit + 1)
      .toArray();
  }
  return { visits: await unsealAll(ledger, rows.slice(0, limit)), more: rows.length > limit };
}
