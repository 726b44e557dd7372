import { newsIn, type ArrivingEntry, type News } from '../../core/medication-record/outside-history';
import type { Patient } from '../../core/visit/visit';
import type { Ledger } from '../ledger/ledger';
import { profileIfNew } from '../queries/patients';
import { attempt, type Outcome } from '../store-error';
import { readOutsideHistory } from '../queries/outside-history';

/** Stores what the entries tell that is new. The same file again stores nothing. */
export const importOutsideHistory = (
  ledger: Ledger,
  actor: string,
  patient: Patient,
  entries: readonly ArrivingEntry[],
): Outcome<News> =>
  attempt(async () => {
    let news = newsIn([], []);
    await ledger.write(async () => {
      news = newsIn(entries, await readOutsideHistory(ledger, patient.id));
      const fresh = [...news.added, ...news.changed, ...news.confirmed];
      if (fresh.length === 0) return [];
      const profile = await profileIfNew(ledger, patient);
      return [
        ledger.change(actor, { type: 'history-imported', patientId: patient.id, entries: fresh, profile }),
      ];
    });
    return news;
  });
