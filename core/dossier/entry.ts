import type { OperationOutcomeIssue } from 'fhir/r4';
import type { CalendarDate } from '../calendar';
import type { OffLabel, PrescribingTerms } from '../visit/prescribing-terms';
import type { Prescribed, Substitution } from '../visit/visit';

/** What some countries' resources say besides. An absent member: the resource does not say. */
export interface Particulars {
  /** The national identifiers of a dispense and of its visit. */
  dispenseId?: string;
  visitId?: string;
  recordedAt?: string;
  pharmacy?: string;
  collectedBy?: string;
  /** Why it was not dispensed. */
  statusReason?: string;
  expiry?: CalendarDate;
  offLabel?: OffLabel;
  /** Null for one that is stated in codes that Banco does not know. */
  substitution?: Substitution | null;
  medicationLine?: string;
  /** Of a prescription. */
  terms?: PrescribingTerms;
}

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
  /** The dose, in words. */
  dose: string | null;
  lot: string | null;
  prescriptionId: string | null;
  /** For a dispense, the request that it fills. The id is null for a pharmacy's copy of the slip. */
  request: { id: string | null; medicine: Prescribed; packs: number | null } | null;
  by: string | null;
  note: string | null;
  particulars?: Particulars;
  /** Errors against the profiles. A flawed resource is shown all the same. */
  flaws: OperationOutcomeIssue[];
}
