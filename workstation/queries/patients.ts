import { type PatientProfile, blankProfile } from '../../core/patient/patient-profile';
import { fullName, type Patient } from '../../core/visit/visit';
import { beginsWordsOf, wordsOf } from '../../core/text/words';
import { NAME_PREFIX, nameKey, patientKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';

export async function readProfile({ db, vault }: Ledger, patientId: string): Promise<PatientProfile | null> {
  const row = await db.patients.get(patientKey(vault, patientId));
  return row ? vault.unseal(row.profile, `patient ${row.key}`) : null;
}

/** For the visit in hand, which asks again and again. Not for a live query. */
export const recentProfile = (ledger: Ledger, patientId: string): Promise<PatientProfile | null> =>
  ledger.db.recent.of(ledger.db.patients, patientId, () => readProfile(ledger, patientId));

/** What to remember of a patient who is written about before their first dispense. */
export const profileIfNew = async (ledger: Ledger, patient: Patient): Promise<PatientProfile | null> =>
  (await readProfile(ledger, patient.id)) ? null : blankProfile(patient);

/** Patients in whose name each typed word begins a word. The index needs three letters, or a whole shorter name. */
export async function findPatients(
  { db, vault }: Ledger,
  query: string,
  limit: number,
): Promise<PatientProfile[]> {
  const wanted = wordsOf(query);
  const lead = wanted.find((word) => word.length >= NAME_PREFIX) ?? wanted[0];
  if (lead === undefined) return [];
  const rows = await db.patients.where('nameKeys').equals(nameKey(vault, lead)).toArray();
  const profiles = await Promise.all(rows.map((row) => vault.unseal(row.profile, `patient ${row.key}`)));
  return profiles
    .filter(({ patient }) => beginsWordsOf(query, fullName(patient)))
    .sort((a, b) => fullName(a.patient).localeCompare(fullName(b.patient)))
    .slice(0, limit);
}
