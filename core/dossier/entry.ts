import type { OperationOutcomeIssue } from 'fhir/r4';
import type { Prescribed } from '../dispensing/visit';

/** A prescription, dispense or administration as the dossier holds it. Null: the resource does not say. */
export interface DossierEntry {
  kind: 'prescription' | 'dispense' | 'administration';
  /** `Type/id`. */
  reference: string;
  /** Its identifier, when a Banco counter wrote it. */
  ownId: string | null;
  status: string | null;
  /** A date, or a date and time. */
  at: string | null;
  patientId: string | null;
  patientName: string | null;
  medicine: Prescribed;
  packs: number | null;
  /** An administration's dose, in words. */
  dose: string | null;
  lot: string | null;
  prescriptionId: string | null;
  /** For a dispense, the request that it fills. The id is null for a pharmacy's copy of the slip. */
  request: { id: string | null; medicine: Prescribed; packs: number | null } | null;
  by: string | null;
  note: string | null;
  /** Errors against the profiles. A flawed resource is shown all the same. */
  flaws: OperationOutcomeIssue[];
}
