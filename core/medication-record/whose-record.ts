import type { Identifier } from 'fhir/r4';
import type { Naming } from '../dossier/naming';
import type { MedicationRecord } from './read-record';

const compact = (value: string | undefined): string | undefined =>
  value?.replace(/[\s.-]/g, '').toUpperCase();

/**
 * Whether a record is this patient's. `unproven`: it has no identifier of their kind, as from another country, and
 * its birth date does not speak against it. A person decides then.
 */
export function whoseRecord(
  { patient }: MedicationRecord,
  ours: { identifier: Identifier; birthDate: string | null },
  { namesOf }: Naming,
): 'theirs' | 'another' | 'unproven' {
  const { system = '', value } = ours.identifier;
  // A country's system has several spellings, and no two kinds of national number are alike.
  if (patient.identifiers.some((each) => compact(each.value) === compact(value))) return 'theirs';
  if (patient.identifiers.some((each) => namesOf(system).includes(each.system ?? ''))) return 'another';
  return patient.birthDate && ours.birthDate && !ours.birthDate.startsWith(patient.birthDate)
    ? 'another'
    : 'unproven';
}
