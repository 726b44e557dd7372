import type { Setback } from '../../core/dossier/exchange';
import type { Receipt } from '../../core/dossier/feed';
import { concernsTheLine } from '../../core/dossier/retry';
import type { OutboxRow } from '../tables/database';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';

/** Attempts are no part of the record, and are not journalled. */
export async function noteSetback(
  { db }: Ledger,
  row: OutboxRow,
  setback: Setback,
  wasWriting: boolean,
): Promise<void> {
  const attempts = row.attempts + (concernsTheLine(setback) ? 0 : 1);
  await db.outbox.update(row.visitId, {
    attempts,
    lastSetback: setback.cause,
    unsure: row.unsure || wasWriting,
  });
}

export const requeue = (
  ledger: Ledger,
  actor: string,
  visitId: string,
  overwrite: Receipt | null,
): Outcome<void> => attempt(() => ledger.record(actor, { type: 'visit-requeued', visitId, overwrite }));

export const concede = (ledger: Ledger, actor: string, visitId: string): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'visit-conceded', visitId }));
