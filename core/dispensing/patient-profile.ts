import type { CareTeamMember } from '../care/care-team';
import type { Allergy } from './allergy';
import type { Exemption, Patient, TherapeuticPlan, Visit } from './visit';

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

export function profileAfter(visit: Visit, before: PatientProfile | null): PatientProfile | null {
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
    patient: visit.patient,
    exemptions: exemptions.filter(
      (each, at) => exemptions.findIndex(({ code }) => code === each.code) === at,
    ),
    prescriber:
      visit.prescriptions.findLast((each) => each.prescriber)?.prescriber ?? before?.prescriber ?? null,
  };
}
