import type { Instant } from '../calendar';
import type { Patient, Performer, Pharmacy } from '../visit/visit';
import type { CareMapping } from './care-mapping';
import type { CareKind, CareRecord } from './care-record';
import type { MedicationLine } from './medication-line';
import type { LineTerms } from './scheme';

/** Who writes, where, and about whom. */
export interface Author {
  performer: Performer;
  pharmacy: Pharmacy;
  patient: Patient;
}

/** What every record says of its surroundings. */
export const settingOf = (
  kind: CareKind,
  { patient, pharmacy }: Omit<Author, 'performer'>,
  { takes }: CareMapping,
): Pick<CareRecord, 'patient' | 'pharmacy' | 'shared'> => ({
  patient,
  pharmacy,
  shared: takes.includes(kind),
});

export function lineVersion(
  author: Author,
  { id, version }: Pick<MedicationLine, 'id' | 'version'>,
  terms: LineTerms,
  recordedAt: Instant,
  mapping: CareMapping,
): CareRecord<'line'> {
  const { performer, patient } = author;
  const recorder = { id: performer.id, name: performer.name, personId: performer.personId };
  const content = { ...terms, id, version, patientId: patient.id, recordedAt, recorder };
  return { kind: 'line', content, ...settingOf('line', author, mapping) };
}
