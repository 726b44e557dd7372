import { dayOf } from '../../core/calendar';
import type { Amendment } from '../../core/visit/amendment';
import { mayLeaveOwed } from '../../core/visit/standing';
import { goesToDossier, type VisitRecord } from '../../core/visit/visit';
import type { Effect } from './batch';
import type { OwedRow } from './database';
import type { Entry } from '../entries/events';
import { prescriptionKey, visitKeys } from './index-keys';
import type { Vault } from '../keys/vault';
import { enqueue } from './delivery-effects';

const owedRows = (vault: Vault, { prescriptions, confirmedAt }: VisitRecord): OwedRow[] =>
  prescriptions
    .filter(mayLeaveOwed)
    .map(({ id }) => ({ key: prescriptionKey(vault, id), time: Date.parse(confirmedAt) }));

export async function confirmed(vault: Vault, entry: Entry, record: VisitRecord): Promise<Effect> {
  const { id, confirmedAt } = record;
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
    batch.visits.put({ ...row, state: 'local' });
    if (goesToDossier(record)) await enqueue(batch, { of: 'visit', recordId: id }, entry);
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
    batch.visits.put({ ...row, amendments, keys: [...new Set([...row.keys, ...keys])] });
    batch.drafts.delete(visitId);
    batch.owed.put(...owed);
    if (row.state !== 'local' || goesToDossier(record))
      await enqueue(batch, { of: 'visit', recordId: visitId }, entry);
  };
}
