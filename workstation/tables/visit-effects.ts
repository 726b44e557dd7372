import { dayOf } from '../../core/calendar';
import type { Amendment } from '../../core/visit/amendment';
import { mayLeaveOwed } from '../../core/visit/standing';
import { goesToDossier, type VisitRecord } from '../../core/visit/visit';
import type { Receipt } from '../../core/dossier/feed';
import type { Effect } from './batch';
import type { OutboxRow, OwedRow } from './database';
import type { DeliveryEvent, Entry } from '../entries/events';
import { prescriptionKey, visitKeys } from './index-keys';
import type { Vault } from '../keys/vault';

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
  return async (batch) => {
    if (await batch.visits.get(id)) return;
    batch.visits.put({ ...row, state: isSent ? 'queued' : 'local' });
    if (isSent) batch.outbox.put(waiting(id, entry));
    batch.owed.put(...owed);
    batch.drafts.delete(id);
  };
}

export async function amended(vault: Vault, entry: Entry, amendment: Amendment): Promise<Effect> {
  const { id, visitId, at, record } = amendment;
  const added = { id, time: Date.parse(at), sealed: await vault.seal(amendment, `amendment ${id}`) };
  const owed = record ? owedRows(vault, record) : [];
  const keys = record ? visitKeys(vault, record) : [];
  return async (batch) => {
    const row = await batch.visits.get(visitId);
    if (!row || row.amendments.some((each) => each.id === id)) return;
    const amendments = [...row.amendments, added];
    if (entry.restored) amendments.sort((a, b) => a.time - b.time);
    const staysLocal = row.state === 'local' && !goesToDossier(record);
    const state = staysLocal ? 'local' : 'queued';
    batch.visits.put({
      ...row,
      amendments,
      keys: [...new Set([...row.keys, ...keys])],
      state,
      trouble: null,
    });
    batch.drafts.delete(visitId);
    batch.owed.put(...owed);
    // One that is waiting keeps its place, and what is known of earlier attempts.
    const present = await batch.outbox.get(visitId);
    if (!staysLocal) batch.outbox.put(present ? { ...present, state: 'queued' } : waiting(visitId, entry));
  };
}

/** An answer about an earlier state of the visit leaves it waiting: it was amended while on its way. */
export async function answered(vault: Vault, entry: Entry, event: DeliveryEvent): Promise<Effect> {
  const { visitId, revision } = event;
  const sealed: string = await vault.seal({ ...event, at: entry.at }, `delivery ${visitId}`);
  return async (batch) => {
    const [row, outbox] = await Promise.all([batch.visits.get(visitId), batch.outbox.get(visitId)]);
    if (!row || !outbox) return;
    const isCurrent = revision === (row.amendments.at(-1)?.id ?? row.id);
    if (event.type === 'visit-sent') {
      batch.visits.put({ ...row, sent: sealed, ...(isCurrent && { state: 'sent', trouble: null }) });
      if (isCurrent) batch.outbox.delete(visitId);
      else batch.outbox.put({ ...outbox, overwrite: null });
      if (row.amendments.length > 0) batch.rechecks.put({ visitId, sentAt: Date.parse(entry.at) });
    } else if (isCurrent) {
      batch.visits.put({ ...row, state: 'refused', trouble: sealed });
      batch.outbox.put({ ...outbox, state: 'refused', attempts: 0, lastSetback: null });
    }
  };
}

export const requeued =
  (table: 'visits' | 'care', entry: Entry, visitId: string, overwrite: Receipt | null): Effect =>
  async (batch) => {
    const [row, outbox] = await Promise.all([batch[table].get(visitId), batch.outbox.get(visitId)]);
    // Old news from a backup must not send again what has been sent since.
    if (!row || (entry.restored && !outbox)) return;
    await batch[table].update(visitId, { state: 'queued', trouble: null });
    batch.outbox.put(
      outbox
        ? { ...outbox, state: 'queued', overwrite: overwrite ?? outbox.overwrite }
        : waiting(visitId, entry, overwrite),
    );
  };

/** The dossier's version is left standing. Both stay on view. A message can also be given up as it waits. */
export const conceded =
  (table: 'visits' | 'care', visitId: string): Effect =>
  async (batch) => {
    const state = (await batch.outbox.get(visitId))?.state;
    if (!state || (state === 'queued' && table === 'visits')) return;
    await batch[table].update(visitId, { state: 'differs' });
    batch.outbox.delete(visitId);
  };
