import type { CareTeamMember } from './care-team';
import type { Allergy } from '../medicines/allergies/allergy';
import type { Exemption, Patient, TherapeuticPlan, Visit } from '../visit/visit';

/** What is remembered of a patient, to be offered at their next visit. */
export interface PatientProfile {
  patient: Patient;
  /** The last used first. */
  exemptions: Exemption[];
  prescriber: string | null;
  allergies?: Allergy[];
  /** Entered by hand, or seen on a prescription from the dossier. */
  plans?: TherapeuticPlan[];
  careTeam?: CareTeamMember[];
}

const EDITABLE = ['family', 'given', 'birthDate', 'sex', 'details'] as const;

/** The patient, with whatever changed between `from` and `to`. With no `from`, whatever `to` knows has changed. */
function withChanges(patient: Patient, from: Patient | null | undefined, to: Patient): Patient {
  const earlier = from?.id === to.id ? from : null;
  const changed = EDITABLE.filter(
    (key) => JSON.stringify(earlier?.[key] ?? null) !== JSON.stringify(to[key] ?? null),
  );
  const updated: Patient = { ...patient, ...Object.fromEntries(changed.map((key) => [key, to[key]])) };
  // A death that only the dossier knows of was not taken off the file.
  const { deceased } = earlier?.details?.deceased ? {} : (patient.details ?? {});
  return deceased ? { ...updated, details: { deceased, ...updated.details } } : updated;
}

/** A draft takes in what was edited on the patient's page since it last looked, and keeps what was typed at the counter. */
export function withLatestPatient(visit: Visit, onFile: Patient): Visit {
  const { patient, patientOnFile, corrects } = visit;
  if (corrects || patient?.id !== onFile.id || JSON.stringify(patientOnFile) === JSON.stringify(onFile))
    return visit;
  return { ...visit, patient: withChanges(patient, patientOnFile, onFile), patientOnFile: onFile };
}

/** A correction's patient is an old copy, so only what differs from the `corrected` record reaches the profile. */
export function profileAfter(
  visit: Visit,
  before: PatientProfile | null,
  corrected?: Visit,
): PatientProfile | null {
  if (!visit.patient) return null;
  const used = visit.prescriptions.flatMap((prescription) => prescription.exemption ?? []);
  const exemptions = [...used, ...(before?.exemptions ?? [])];
  const fetched = visit.prescriptions.flatMap(({ items }) =>
    items.flatMap(({ original }) => (original?.plan?.id && original.plan.medicine ? [original.plan] : [])),
  );
  const plans = [...fetched, ...(before?.plans ?? [])].filter(
    (plan, at, all) => plan.id === null || all.findIndex(({ id }) => id === plan.id) === at,
  );
  return {
    ...before,
    ...(plans.length > 0 && { plans }),
    patient:
      before && corrected ? withChanges(before.patient, corrected.patient, visit.patient) : visit.patient,
    exemptions: exemptions.filter(
      (each, at) => exemptions.findIndex(({ code }) => code === each.code) === at,
    ),
    prescriber:
      visit.prescriptions.findLast((each) => each.prescriber)?.prescriber ?? before?.prescriber ?? null,
  };
}

export const blankProfile = (patient: Patient): PatientProfile => ({
  patient,
  exemptions: [],
  prescriber: null,
});
