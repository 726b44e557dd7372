import { instantOf, type Instant } from '../../core/calendar';
import { profileAfter } from '../../core/patient/patient-profile';
import type { VisitRecord } from '../../core/visit/visit';
import type { Head } from '../entries/entries';
import type { Ledger } from '../ledger/ledger';
import { recentProfile } from '../queries/patients';
import { schemeChanges } from './scheme';
import { attempt, StoreFault, type Outcome } from '../store-error';

/** Time services step a clock by less than this. */
const CLOCK_TOLERANCE_MS = 5 * 60_000;

export function refuseEarlierClock({ latest }: Head, at: Instant): void {
  if (Date.parse(at) < latest - CLOCK_TOLERANCE_MS)
    throw new StoreFault('clock-backwards', instantOf(new Date(latest)));
}

/** Confirming the same visit again, after a failure or from a second key press, stores nothing more. */
export const confirmVisit = (ledger: Ledger, record: VisitRecord): Outcome<'saved' | 'saved-before'> =>
  attempt(async () => {
    let before = false;
    await ledger.write(async () => {
      const [stored, head, known] = await Promise.all([
        ledger.db.visits.get(record.id),
        ledger.db.head(),
        record.patient && recentProfile(ledger, record.patient.id),
      ]);
      before = stored !== undefined;
      if (before) return [];
      refuseEarlierClock(head, record.enteredAt ?? record.confirmedAt);
      const profile = profileAfter(record, known);
      const care = await schemeChanges(ledger, record.performer, null, record);
      return [
        ledger.change(record.performer.id, {
          type: 'visit-confirmed',
          record,
          profile,
          ...(care.length > 0 && { care }),
        }),
      ];
    });
    return before ? 'saved-before' : 'saved';
  });
