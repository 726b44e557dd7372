import type { Receipt } from '../../core/dossier/feed';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';

export const requeueCare = (
  ledger: Ledger,
  actor: string,
  careId: string,
  overwrite: Receipt | null,
): Outcome<void> => attempt(() => ledger.record(actor, { type: 'care-requeued', careId, overwrite }));

export const concedeCare = (ledger: Ledger, actor: string, careId: string): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'care-conceded', careId }));
