import type { CareRecord } from '../../core/care/care-record';
import type { Effect } from './batch';
import type { CareRow } from './database';
import type { Entry } from '../entries/events';
import { patientKey } from './index-keys';
import type { Vault } from '../keys/vault';
import { enqueue } from './delivery-effects';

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
    batch.care.put({ ...row, versions });
    if (shared && versions.at(-1) === added) await enqueue(batch, { of: 'care', recordId: id }, entry);
  };
}
