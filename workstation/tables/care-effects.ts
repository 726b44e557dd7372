import type { CareRecord } from '../../core/care/care-record';
import type { Effect } from './batch';
import type { CareRow } from './database';
import type { CareDelivery, Entry } from '../entries/events';
import { patientKey } from './index-keys';
import type { Vault } from '../keys/vault';
import { waiting } from './visit-effects';

/** Adds a version. The entry's id names it, so that one met again in a backup is known. */
export async function careSaved(vault: Vault, entry: Entry, record: CareRecord): Promise<Effect> {
  const { kind, content, shared } = record;
  const { id } = content;
  const time = Date.parse(entry.at);
  const added = { id: entry.id, time, sealed: await vault.seal(record, `care ${id}`) };
  const first: CareRow = {
    id,
    kind,
    patient: patientKey(vault, record.patient.id),
    seq: entry.seq,
    state: 'local',
    unread: record.kind === 'message' && record.content.received !== null ? 1 : 0,
    versions: [],
    sent: null,
    trouble: null,
  };
  return async (batch) => {
    const row = (await batch.care.get(id)) ?? first;
    if (row.versions.some((each) => each.id === entry.id || kind === 'message')) return;
    const versions = [...row.versions, added];
    if (entry.restored) versions.sort((a, b) => a.time - b.time);
    if (!shared || versions.at(-1) !== added) return batch.care.put({ ...row, versions });
    batch.care.put({ ...row, versions, state: 'queued', trouble: null });
    const present = await batch.outbox.get(id);
    return batch.outbox.put(present ? { ...present, state: 'queued' } : waiting(id, entry));
  };
}

/** An answer about an earlier version leaves the record waiting. */
export async function careAnswered(vault: Vault, entry: Entry, event: CareDelivery): Promise<Effect> {
  const { careId, revision } = event;
  const sealed: string = await vault.seal({ ...event, at: entry.at }, `delivery ${careId}`);
  return async (batch) => {
    const [row, outbox] = await Promise.all([batch.care.get(careId), batch.outbox.get(careId)]);
    // A message that was given up on its way has arrived all the same.
    if (row?.kind === 'message' && event.type === 'care-sent' && !outbox)
      return batch.care.put({ ...row, sent: sealed, state: 'sent', trouble: null });
    if (!row || !outbox) return;
    const isCurrent = revision === row.versions.at(-1)?.id;
    if (event.type === 'care-sent') {
      batch.care.put({ ...row, sent: sealed, ...(isCurrent && { state: 'sent', trouble: null }) });
      if (isCurrent) batch.outbox.delete(careId);
      else batch.outbox.put({ ...outbox, overwrite: null });
    } else if (isCurrent) {
      batch.care.put({ ...row, state: 'refused', trouble: sealed });
      batch.outbox.put({ ...outbox, state: 'refused', attempts: 0, lastSetback: null });
    }
  };
}
