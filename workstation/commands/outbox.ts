import type { Setback } from '../../core/dossier/exchange';
import type { Receipt } from '../../core/dossier/feed';
import { concernsTheLine } from '../../core/dossier/retry';
import type { OutboxRow } from '../tables/database';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';
import type { Deliverable } from '../entries/events';

/** Attempts are no part of the record, and are not journalled. */
export async function noteSetback(
  { db }: Ledger,
  row: OutboxRow,
  setback: Setback,
  wasWriting: boolean,
): Promise<void> {
  const attempts = row.attempts + (concernsTheLine(setback) ? 0 : 1);
  await db.outbox.update(row.recordId, {
    attempts,
    lastSetback: setback.cause,
    unsure: row.unsure || wasWriting,
  });
}

export const requeue = (
  ledger: Ledger,
  actor: string,
  { of, recordId }: Deliverable,
  overwrite: Receipt | null,
): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'delivery-requeued', of, recordId, overwrite }));

/** Banco's own doing, when it finds that the dossier has moved from a visit that it sent. */
export const resendVisit = (ledger: Ledger, recordId: string): Promise<void> =>
  ledger.record(null, { type: 'delivery-requeued', of: 'visit', recordId, overwrite: null });

export const concede = (ledger: Ledger, actor: string, { of, recordId }: Deliverable): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'delivery-conceded', of, recordId }));
