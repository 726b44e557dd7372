import type { MedicationLine } from '../../../core/care/medication-line';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import type { Standing } from '../../../core/visit/standing';
import { suppliesOf, type Supply } from '../../../core/visit/supply';
import type { VisitRecord } from '../../../core/visit/visit';
import { patientKey } from '../../../workstation/tables/index-keys';
import type { Ledger } from '../../../workstation/ledger/ledger';
import { readProfile } from '../../../workstation/queries/patients';
import { readScheme } from '../../../workstation/queries/care';
import { readStanding } from '../../../workstation/queries/standings';
import { suppliesWith } from '../../../workstation/queries/supplies';
import { readVisits } from '../../../workstation/queries/visits';

export interface Dispense {
  record: VisitRecord;
  corrected: boolean;
  /** Where its prescriptions stand today. */
  standings: Standing[];
}

/** What paper is printed from. */
export interface Subject {
  /** Null for an anonymous sale. */
  profile: PatientProfile | null;
  scheme: MedicationLine[];
  supplies: Supply[];
  /** Null on the patient's page, which prints only the schedule. */
  dispense: Dispense | null;
}

/** The visit as it stands now. Null once it has been reversed. */
export async function readSubject(ledger: Ledger, visitId: string): Promise<Subject | null> {
  const [visit] = await readVisits(ledger, [visitId]);
  if (!visit?.current) return null;
  const record = visit.current;
  const { patient, prescriptions } = record;
  const [profile, scheme, supplies, standings] = await Promise.all([
    patient && readProfile(ledger, patient.id),
    patient ? readScheme(ledger, patient.id) : [],
    patient ? suppliesWith(ledger, [patientKey(ledger.vault, patient.id)]) : suppliesOf(visit),
    Promise.all(prescriptions.map(({ id }) => readStanding(ledger, id))),
  ]);
  const corrected = visit.amendments.length > 0;
  return {
    profile,
    scheme,
    supplies,
    dispense: { record, corrected, standings: standings.flatMap((each) => each ?? []) },
  };
}
