import type { CalendarDate, Instant } from '../calendar';
import type { Product } from '../catalog/product';
import { fieldKey, type Field } from '../visit/field';
import type { PatientProfile } from '../patient/patient-profile';
import type { Recall } from '../recalls/recall';
import type { Supply } from '../visit/supply';
import type { Prescription } from '../visit/visit';

/** `stop` forbids the dispense, `override` needs a recorded reason, `note` only informs. */
export const LEVELS = {
  noReason: 'stop',
  noPatient: 'stop',
  otherPatient: 'stop',
  bornInFuture: 'stop',
  issuedInFuture: 'stop',
  handedOverInFuture: 'stop',
  notYetValid: 'stop',
  noLongerValid: 'stop',
  tooSoon: 'stop',
  overPacksPerDispense: 'stop',
  notSubstitutable: 'stop',
  packExpired: 'stop',
  lotRecalled: 'stop',
  noPreparation: 'stop',
  prescriptionExpired: 'override',
  prescriptionWithdrawn: 'override',
  exemptionNotValid: 'override',
  tooManyPacks: 'override',
  overPackLimit: 'override',
  alreadyDispensed: 'override',
  declinedBefore: 'override',
  outsideGroup: 'override',
  listForbids: 'override',
  serialDispensed: 'override',
  expiresInCourse: 'override',
  lotUnknownInRecall: 'override',
  recentIngredient: 'override',
  recentClass: 'override',
  allergy: 'override',
  patientDeceased: 'override',
  planLapsed: 'override',
  planOtherDrug: 'override',
  outsidePrescription: 'note',
  nothingForPrescription: 'note',
  partlyFilled: 'note',
  flawedPrescription: 'note',
  unlisted: 'note',
  allergyUnchecked: 'note',
} as const;

export type Rule = keyof typeof LEVELS;

export interface Warning {
  /** Changes with the facts, so that an override of three packs does not cover ten. */
  key: string;
  rule: Rule;
  level: (typeof LEVELS)[Rule];
  field: Field;
  facts: { count?: number; prescribed?: number; date?: CalendarDate; text?: string };
  /** The pack that `text` names, for its name in the reader's language. */
  product?: Product;
}

export interface WarningContext {
  /** The day of the hand-over. */
  today: CalendarDate;
  now?: Instant;
  /** What shares the visit's patient, prescriptions or serials, newest first. */
  earlier: readonly Supply[];
  profile?: Pick<PatientProfile, 'allergies' | 'plans'> | null;
  recalls?: readonly Recall[];
  validUntil(prescription: Prescription): CalendarDate | null;
  /** Whether the last day stops a dispense, rather than asking for a reason. */
  strictValidity?: boolean;
  forbidsSubstitution(note: string): boolean;
  /** The most packs that the law allows on it. `daysInUse`: how long the patient has had its medicines. */
  packLimit?(prescription: Prescription, daysInUse: number): number | null;
}

export const warn = (rule: Rule, at: Field, facts: Warning['facts'] = {}): Warning => ({
  key: [rule, fieldKey(at), ...Object.values(facts)].join('|'),
  rule,
  level: LEVELS[rule],
  field: at,
  facts,
});
