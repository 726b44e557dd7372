import type { Activity } from '../entries/events';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';

export const recordActivity = (
  ledger: Ledger,
  actor: string | null,
  activity: Activity,
  detail = '',
): Outcome<void> => attempt(() => ledger.record(actor, { type: 'activity', activity, detail }));

export const recordViewing = (ledger: Ledger, actor: string, patientId: string): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'patient-viewed', patientId }));

/** The pharmacist vouches for a clock that is behind the ledger, as when it was wrongly ahead before. */
export const acceptClock = (ledger: Ledger, actor: string): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'clock-accepted' }));
