import { currentOf, type History } from '../../core/visit/amendment';
import type { VisitRecord } from '../../core/visit/visit';
import type { SyncState, VisitRow } from '../tables/database';
import type { Ledger } from '../ledger/ledger';
import { readDelivery, type Delivery } from '../tables/delivery';

/** A visit without the dossier's answers, which cost as much to open as the record does. */
export interface VisitHistory extends History {
  /** As it stands. Null once reversed. */
  current: VisitRecord | null;
  state: SyncState;
}

export type StoredVisit = VisitHistory & Delivery;

async function unsealHistory({ vault }: Ledger, row: VisitRow): Promise<VisitHistory> {
  const [record, ...amendments] = await Promise.all([
    vault.unseal(row.record, `visit ${row.id}`),
    ...row.amendments.map(({ id, sealed }) => vault.unseal(sealed, `amendment ${id}`)),
  ]);
  return { record, amendments, current: currentOf({ record, amendments }), state: row.state };
}

async function unsealVisit(ledger: Ledger, row: VisitRow): Promise<StoredVisit> {
  const [history, delivery] = await Promise.all([
    unsealHistory(ledger, row),
    readDelivery(ledger.vault, row),
  ]);
  return { ...history, ...delivery };
}

export const unsealAll = (ledger: Ledger, rows: VisitRow[]): Promise<StoredVisit[]> =>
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

export const visitsWith = async (ledger: Ledger, keys: string[]): Promise<VisitHistory[]> =>
  Promise.all((await rowsWith(ledger, keys)).map((row) => unsealHistory(ledger, row)));
