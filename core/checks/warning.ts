import type { CalendarDate, Instant } from '../calendar';
import type { Product } from '../catalog/product';
import type { FamilyId } from '../medicines/allergies/families';
import type { Understanding } from '../medicines/allergies/understand';
import type { Control } from '../medicines/control';
import type { Finding } from '../medicines/interactions/interaction-index';
import { fieldKey, type Field } from '../visit/field';
import type { PatientProfile } from '../patient/patient-profile';
import type { Recall } from '../recalls/recall';
import type { Supply } from '../visit/supply';
import type { Prescription } from '../visit/visit';
import type { InteractionCheck } from './therapy';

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
  nothingForPrescription: 'override',
  otherStrength: 'override',
  otherForm: 'override',
  otherMedicine: 'override',
  duplicateIngredient: 'override',
  duplicateClass: 'override',
  interaction: 'override',
  needsPrescription: 'override',
  hospitalOnly: 'override',
  notRepeatable: 'override',
  controlledEmergency: 'override',
  controlledTooLong: 'override',
  controlledTooMany: 'override',
  collectorNeeded: 'override',
  outsidePrescription: 'note',
  partlyFilled: 'note',
  flawedPrescription: 'note',
  unlisted: 'note',
  allergyUnchecked: 'note',
  allergyUnread: 'note',
  allergyRelated: 'note',
  notCompared: 'note',
  listAdvises: 'note',
  prescribedTwice: 'note',
  interactionNotice: 'note',
  interactionNotCovered: 'note',
  interactionClassesMissing: 'note',
  collectorAdvised: 'note',
  controlledForm: 'note',
} as const;

export type Rule = keyof typeof LEVELS;

/** Other words for a rule, where the case is a special one. */
export type Variant =
  | 'allergyHolds'
  | 'allergySibling'
  | 'controlledUnprescribed'
  | 'controlledRepeats'
  | 'hospitalClass'
  | 'otherComposition';

/** The other medicine of an interaction, and what the list says of the two. */
export interface Interaction {
  /** Where the other medicine is from. A supply's day is among the facts. */
  with: 'visit' | 'scheme' | 'supply';
  findings: Finding[];
  source: string;
  edition: CalendarDate | null;
}

export interface Warning {
  /** Changes with the facts, so that an override of three packs does not cover ten. */
  key: string;
  rule: Rule;
  level: (typeof LEVELS)[Rule];
  field: Field;
  /** `other` is what `text` is set against. */
  facts: { count?: number; prescribed?: number; date?: CalendarDate; text?: string; other?: string };
  variant?: Variant;
  /** The pack that `text` names, for its name in the reader's language. */
  product?: Product;
  family?: FamilyId;
  interaction?: Interaction;
}

export interface WarningContext {
  /** The day of the hand-over. */
  today: CalendarDate;
  now?: Instant;
  /** What shares the visit's patient, prescriptions or serials, newest first. */
  earlier: readonly Supply[];
  profile?: Pick<PatientProfile, 'plans'> | null;
  allergies?: readonly Understanding[];
  /** Null without a list of interactions. */
  interactions?: InteractionCheck | null;
  recalls?: readonly Recall[];
  validUntil(prescription: Prescription): CalendarDate | null;
  /** Whether the last day stops a dispense, rather than asking for a reason. */
  strictValidity?: boolean;
  forbidsSubstitution(note: string): boolean;
  /** Whether a list's note is one to read before substituting. */
  advisesOnSubstitution(note: string): boolean;
  controlOf(product: Product): Control | null;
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
