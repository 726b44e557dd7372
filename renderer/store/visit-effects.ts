import { dayOf } from '../../core/calendar';
import type { Amendment } from '../../core/dispensing/amendment';
import { mayLeaveOwed } from '../../core/dispensing/standing';
import { goesToDossier, type VisitRecord } from '../../core/dispensing/visit';
import type { Receipt } from '../../core/dossier/feed';
import type { Database, OutboxRow, OwedRow } from './database';
import type { DeliveryEvent, Entry } from './events';
import { prescriptionKey, visitKeys } from './index-keys';
import type { Vault } from './vault';

/** Runs inside the transaction. All encrypting is done before, since a transaction commits as soon as it waits for that. */
export type Effect = (db: Database) => Promise<unknown>;

export const waiting = (
  visitId: string,
  { seq, at }: Entry,
  overwrite: Receipt | null = null,
): OutboxRow => ({
  visitId,
  seq,
  state: 'queued',
  since: at,
  attempts: 0,
  lastSetback: null,
  unsure: false,
  overwrite,
});

const owedRows = (vault: Vault, { prescriptions, confirmedAt }: VisitRecord): OwedRow[] =>
  prescriptions
    .filter(mayLeaveOwed)
    .map(({ id }) => ({ key: prescriptionKey(vault, id), time: Date.parse(confirmedAt) }));

export async function confirmed(vault: Vault, entry: Entry, record: VisitRecord): Promise<Effect> {
  const { id, confirmedAt } = record;
  const isSent = goesToDossier(record);
  const owed = owedRows(vault, record);
  const row = {
    id,
    day: dayOf(confirmedAt),
    time: Date.parse(confirmedAt),
    keys: visitKeys(vault, record),
    record: await vault.seal(record, `visit ${id}`),
    amendments: [],
    sent: null,
    trouble: null,
  };
  return async (db) => {
    if (await db.visits.get(id)) return;
    await Promise.all([
      db.visits.add({ ...row, state: isSent ? 'queued' : 'local' }),
      isSent && db.outbox.add(waiting(id, entry)),
      owed.length > 0 && db.owed.bulkPut(owed),
      db.drafts.delete(id),
    ]);
  };
}

export async function amended(vault: Vault, entry: Entry, amendment: Amendment): Promise<Effect> {
  const { id, visitId, at, record } = amendment;
  const added = { id, time: Date.parse(at), sealed: await vault.seal(amendment, `amendment ${id}`) };
  const owed = record ? owedRows(vault, record) : [];
  const keys = record ? visitKeys(vault, record) : [];
  return async (db) => {
    const row = await db.visits.get(visitId);
    if (!row || row.amendments.some((each) => each.id === id)) return;
    const amendments = [...row.amendments, added];
    if (entry.restored) amendments.sort((a, b) => a.time - b.time);
    const staysLocal = row.state === 'local' && !goesToDossier(record);
    const state = staysLocal ? 'local' : 'queued';
    await db.visits.put({
      ...row,
      amendments,
      keys: [...new Set([...row.keys, ...keys])],
      state,
      trouble: null,
    });
    await db.drafts.delete(visitId);
    await db.owed.bulkPut(owed);
    // One that is waiting keeps its place, and what is known of earlier attempts.
    const present = await db.outbox.get(visitId);
    if (!staysLocal) await db.outbox.put(present ? { ...present, state: 'queued' } : waiting(visitId, entry));
  };
}

/** An answer about an earlier state of the visit leaves it waiting: it was amended while on its way. */
export async function answered(vault: Vault, entry: Entry, event: DeliveryEvent): Promise<Effect> {
  const { visitId, revision } = event;
  const sealed: string = await vault.seal({ ...event, at: entry.at }, `delivery ${visitId}`);
  return async (db) => {
    const [row, outbox] = await Promise.all([db.visits.get(visitId), db.outbox.get(visitId)]);
    if (!row || !outbox) return;
    const isCurrent = revision === (row.amendments.at(-1)?.id ?? row.id);
    if (event.type === 'visit-sent') {
      await db.visits.put({ ...row, sent: sealed, ...(isCurrent && { state: 'sent', trouble: null }) });
      await (isCurrent ? db.outbox.delete(visitId) : db.outbox.put({ ...outbox, overwrite: null }));
      if (row.amendments.length > 0) await db.rechecks.put({ visitId, sentAt: Date.parse(entry.at) });
    } else if (isCurrent) {
      await db.visits.put({ ...row, state: 'refused', trouble: sealed });
      await db.outbox.put({ ...outbox, state: 'refused', attempts: 0, lastSetback: null });
    }
  };
}

export const requeued =
  (table: 'visits' | 'care', entry: Entry, visitId: string, overwrite: Receipt | null): Effect =>
  async (db) => {
    const [row, outbox] = await Promise.all([db[table].get(visitId), db.outbox.get(visitId)]);
    // Old news from a backup must not send again what has been sent since.
    if (!row || (entry.restored && !outbox)) return;
    await db.table(table).update(visitId, { state: 'queued', trouble: null });
    await db.outbox.put(
      outbox
        ? { ...outbox, state: 'queued', overwrite: overwrite ?? outbox.overwrite }
        : waiting(visitId, entry, overwrite),
    );
  };

/** The dossier's version is left standing. Both stay on view in the register. */
export const conceded =
  (table: 'visits' | 'care', visitId: string): Effect =>
  async (db) => {
    if ((await db.outbox.get(visitId))?.state !== 'refused') return;
    await db.table(table).update(visitId, { state: 'differs' });
    await db.outbox.delete(visitId);
  };
