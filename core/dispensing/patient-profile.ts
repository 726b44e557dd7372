import type { Exemption, Patient, Visit } from './visit';

/** What is remembered of a patient, to be offered at their next visit. */
export interface PatientProfile {
  patient: Patient;
  /** The last used first. */
  exemptions: Exemption[];
  prescriber: string | null;
}

export function profileAfter(visit: Visit, before: PatientProfile | null): PatientProfile | null {
  if (!visit.patient) return null;
  const used = visit.prescriptions.flatMap((prescription) => prescription.exemption ?? []);
  const exemptions = [...used, ...(before?.exemptions ?? [])];
  return {
    patient: visit.patient,
    exemptions: exemptions.filter(
      (each, at) => exemptions.findIndex(({ code }) => code === each.code) === at,
    ),
    prescriber:
      visit.prescriptions.findLast((each) => each.prescriber)?.prescriber ?? before?.prescriber ?? null,
  };
}
