import type { CareRecord } from '../../core/care/care-record';
import type { CareRow } from './database';
import type { CareDelivery, Entry } from './events';
import { patientKey } from './index-keys';
import type { Vault } from './vault';
import { waiting, type Effect } from './visit-effects';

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
  return async (db) => {
    const row = (await db.care.get(id)) ?? first;
    if (row.versions.some((each) => each.id === entry.id || kind === 'message')) return;
    const versions = [...row.versions, added];
    if (entry.restored) versions.sort((a, b) => a.time - b.time);
    if (!shared || versions.at(-1) !== added) return db.care.put({ ...row, versions });
    await db.care.put({ ...row, versions, state: 'queued', trouble: null });
    const present = await db.outbox.get(id);
    return db.outbox.put(present ? { ...present, state: 'queued' } : waiting(id, entry));
  };
}

/** An answer about an earlier version leaves the record waiting. */
export async function careAnswered(vault: Vault, entry: Entry, event: CareDelivery): Promise<Effect> {
  const { careId, revision } = event;
  const sealed: string = await vault.seal({ ...event, at: entry.at }, `delivery ${careId}`);
  return async (db) => {
    const [row, outbox] = await Promise.all([db.care.get(careId), db.outbox.get(careId)]);
    if (!row || !outbox) return;
    const isCurrent = revision === row.versions.at(-1)?.id;
    if (event.type === 'care-sent') {
      await db.care.put({ ...row, sent: sealed, ...(isCurrent && { state: 'sent', trouble: null }) });
      await (isCurrent ? db.outbox.delete(careId) : db.outbox.put({ ...outbox, overwrite: null }));
    } else if (isCurrent) {
      await db.care.put({ ...row, state: 'refused', trouble: sealed });
      await db.outbox.put({ ...outbox, state: 'refused', attempts: 0, lastSetback: null });
    }
  };
}
