import type { Instant } from '../calendar';

// These types are stored: see docs/storage.md. An absent member means that there is none.

/** Use outside the marketing authorisation. */
export interface OffLabel {
  reason: string | null;
}

/** What a prescriber may add to one medicine. Which of these a country's counter offers, `Country` says. */
export interface PrescribingTerms {
  /** The least number of days between two dispenses. */
  minIntervalDays?: number;
  packsPerDispense?: number;
  indication?: string;
  offLabel?: OffLabel;
  /** A code of the country's list of reimbursement instructions. */
  reimbursement?: string;
  /** The prescriber's words for allowing or forbidding substitution. */
  substitutionReason?: string;
  note?: string;
  /** The prescriber's practice or hospital. */
  organization?: string;
  /** The identifier of the medication line that it is based on. */
  medicationLine?: string;
  /** Only from the dossier. */
  status?: { code: string; reason: string | null; changedAt: Instant | null };
}

/** Whether the prescriber means the packs to be handed over in several dispenses. */
export const isInInstalments = (terms: PrescribingTerms | undefined): boolean =>
  terms?.minIntervalDays !== undefined || terms?.packsPerDispense !== undefined;

/** The codes of BeMedicationRequestReimbursementType. Banco records the instruction, and computes nothing from it. */
export const REIMBURSEMENTS = [
  'third-party-payer-applicable',
  'first-dose',
  'second-dose',
  'third-dose',
  'chronic-renal-failure-pathway',
  'diabetes-care-pathway',
  'diabetes-convention',
  'non-reimbursable',
  'startup-pathway-type-2-diabetes',
] as const;
