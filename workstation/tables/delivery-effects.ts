import type { Receipt } from '../../core/dossier/feed';
import type { Deliverable, DeliveryAnswer, DeliveryEvent, Entry } from '../entries/events';
import type { Vault } from '../keys/vault';
import type { Batch, Effect } from './batch';
import type { CareRow, DeliveryRow, VisitRow } from './database';
import { sealAnswer } from './delivery';

// The one state machine of all that goes to the dossier: see docs/sync.md.
//
//   local -> queued --sent--> sent
//            |   ^
//   refused, |   | requeued (from any state)
//  contested v   |
//           refused --conceded--> differs
//
// A new version queues a record from any state. It has an outbox row while it is queued or refused.

const rowOf = (batch: Batch, { of, recordId }: Deliverable): Promise<VisitRow | CareRow | undefined> =>
  (of === 'visit' ? batch.visits : batch.care).get(recordId);

const update = (batch: Batch, { of, recordId }: Deliverable, change: Partial<DeliveryRow>): Promise<void> =>
  (of === 'visit' ? batch.visits : batch.care).update(recordId, change);

const revisionIn = (row: VisitRow | CareRow): string =>
  ('versions' in row ? row.versions : row.amendments).at(-1)?.id ?? row.id;

/** One that is waiting keeps its place, and what is known of earlier attempts. */
export async function enqueue(
  batch: Batch,
  { of, recordId }: Deliverable,
  { seq, at }: Entry,
  overwrite: Receipt | null = null,
): Promise<void> {
  await update(batch, { of, recordId }, { state: 'queued', trouble: null });
  const untried = { of, recordId, seq, since: at, attempts: 0, lastSetback: null, unsure: false, overwrite };
  const present = (await batch.outbox.get(recordId)) ?? untried;
  batch.outbox.put({ ...present, state: 'queued', overwrite: overwrite ?? present.overwrite });
}

/** An answer about an earlier version leaves the record waiting: it was changed while on its way. */
async function answered(batch: Batch, entry: Entry, answer: DeliveryAnswer, sealed: string): Promise<void> {
  const { recordId } = answer;
  const [row, waiting] = await Promise.all([rowOf(batch, answer), batch.outbox.get(recordId)]);
  if (!row) return;
  const isCurrent = answer.revision === revisionIn(row);
  if (answer.type !== 'delivery-sent') {
    if (!waiting || !isCurrent) return;
    await update(batch, answer, { state: 'refused', trouble: sealed });
    return batch.outbox.put({ ...waiting, state: 'refused', attempts: 0, lastSetback: null });
  }
  // A message that was given up on its way has arrived all the same.
  if (!waiting && !('kind' in row && row.kind === 'message')) return;
  if (waiting && !isCurrent) {
    await update(batch, answer, { sent: sealed });
    batch.outbox.put({ ...waiting, overwrite: null });
  } else {
    await update(batch, answer, { sent: sealed, state: 'sent', trouble: null });
    batch.outbox.delete(recordId);
  }
  if ('amendments' in row && row.amendments.length > 0)
    batch.rechecks.put({ visitId: recordId, sentAt: Date.parse(entry.at) });
}

async function requeued(
  batch: Batch,
  entry: Entry,
  what: Deliverable,
  overwrite: Receipt | null,
): Promise<void> {
  const [row, waiting] = await Promise.all([rowOf(batch, what), batch.outbox.get(what.recordId)]);
  // Old news from a backup must not send again what has been sent since.
  if (row && (waiting || !entry.restored)) await enqueue(batch, what, entry, overwrite);
}

/** The dossier's version is left standing, and both stay on view. Care can also be given up as it waits; a visit never. */
async function conceded(batch: Batch, what: Deliverable): Promise<void> {
  const state = (await batch.outbox.get(what.recordId))?.state;
  if (!state || (state === 'queued' && what.of === 'visit')) return;
  await update(batch, what, { state: 'differs' });
  batch.outbox.delete(what.recordId);
}

export async function deliveryEffect(vault: Vault, entry: Entry, event: DeliveryEvent): Promise<Effect> {
  if (event.type === 'delivery-requeued') return (batch) => requeued(batch, entry, event, event.overwrite);
  if (event.type === 'delivery-conceded') return (batch) => conceded(batch, event);
  const sealed = await sealAnswer(vault, event, entry.at);
  return (batch) => answered(batch, entry, event, sealed);
}
