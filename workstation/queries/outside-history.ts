import type { OutsideEntry } from '../../core/medication-record/outside-history';
import { patientKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';

/** Newest first. */
export async function readOutsideHistory({ db, vault }: Ledger, patientId: string): Promise<OutsideEntry[]> {
  const rows = await db.outside.where('patient').equals(patientKey(vault, patientId)).toArray();
  const entries = await Promise.all(rows.map(({ key, entry }) => vault.unseal(entry, `outside ${key}`)));
  return entries.sort((a, b) => (b.start ?? '').localeCompare(a.start ?? '') || a.key.localeCompare(b.key));
}
