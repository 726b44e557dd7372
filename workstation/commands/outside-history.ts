import {
  newsIn,
  type ArrivingEntry,
  type News,
  type OutsideEntry,
} from '../../core/medication-record/outside-history';
import type { Patient } from '../../core/visit/visit';
import { patientKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { profileIfNew } from './patients';
import { attempt, type Outcome } from '../store-error';

/** Newest first. */
export async function readOutsideHistory({ db, vault }: Ledger, patientId: string): Promise<OutsideEntry[]> {
  const rows = await db.outside.where('patient').equals(patientKey(vault, patientId)).toArray();
  const entries = await Promise.all(rows.map(({ key, entry }) => vault.unseal(entry, `outside ${key}`)));
  return entries.sort((a, b) => (b.start ?? '').localeCompare(a.start ?? '') || a.key.localeCompare(b.key));
}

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
