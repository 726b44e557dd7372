import type { MedicationRequest } from 'fhir/r4';
import type { CalendarDate, Instant } from '../calendar';
import type { Product } from '../catalog/product';
import type { CountryCode } from '../country-code';
import type { Charges } from '../pricing/charges';
import type { Dosage } from '../medicines/dosage';
import type { PatientDetails } from './patient-details';
import type { OffLabel, PrescribingTerms } from './prescribing-terms';
import { differsFrom } from './substitution';

// These types are stored. Changing one needs a new format version: see docs/storage.md.
// Throughout, null means "not known", and leaves as such. An absent member means that there is none.

export interface Patient {
  scheme: string;
  id: string;
  family: string | null;
  given: string | null;
  birthDate: CalendarDate | null;
  sex: 'female' | 'male' | null;
  details?: PatientDetails;
}

export const EXEMPTION_STATUSES = ['active', 'suspended', 'aborted', 'completed', 'unknown'] as const;

export interface Exemption {
  code: string;
  status: (typeof EXEMPTION_STATUSES)[number];
  start: CalendarDate | null;
  end: CalendarDate | null;
}

export const SUBSTITUTION_TYPES = ['equivalent', 'newer-code'] as const;

export const SUBSTITUTION_REASONS = [
  'brand-to-generic',
  'generic-to-generic',
  'unavailable',
  'patient-choice',
  'other',
] as const;

export interface Substitution {
  type: (typeof SUBSTITUTION_TYPES)[number];
  reason: (typeof SUBSTITUTION_REASONS)[number] | null;
}

export const NO_SUBSTITUTION_REASONS = [
  'unstated',
  'excipient',
  'hard-to-take',
  'complex-therapy',
  'outside-the-law',
] as const;

export type NoSubstitutionReason = (typeof NO_SUBSTITUTION_REASONS)[number];

/** Packs of one product and one lot that are handed over. */
export interface Line {
  id: string;
  product: Product;
  /** False when the catalogue lacks the product, whose name is then the pharmacist's, or empty. */
  listed: boolean;
  packs: number;
  /** How many of the packs have been scanned. The next scan accounts for one of the others before it adds one. */
  scanned: number;
  gtin: string | null;
  lot: string | null;
  expiry: CalendarDate | null;
  serials: string[];
  substitution: Substitution | null;
  /** As the pharmacist gave it. See `dosageOf`. */
  dosage?: Dosage;
  offLabel?: OffLabel;
  note?: string;
  /** The id of the line of the medication scheme that it serves. */
  medicationLine?: string;
  /** The pharmacist's choice: to start a line, or to serve none. Otherwise a line that matches is served. */
  scheme?: 'starts' | 'apart';
}

/** A pack, or any pack of a group, or what the dossier words in a way that we cannot match. */
export type Prescribed =
  | { kind: 'pack'; product: Product }
  | { kind: 'group'; group: string; name: string }
  | { kind: 'text'; name: string };

/** A prescribed medicine as the dossier holds it. */
export interface DossierOriginal {
  resource: MedicationRequest;
  /** Whether it meets the profiles, and so can travel in a Bundle. */
  conforms: boolean;
  plan: TherapeuticPlan | null;
  dosage?: Dosage;
  /** What the dossier knows to be dispensed already. */
  given: { id: string; packs: number; on?: CalendarDate }[];
}

export const HOLD_REASONS = {
  'on-hold': ['out-of-stock', 'asking-prescriber', 'plan-needed', 'patient-will-return'],
  declined: [
    'patient-refused',
    'no-longer-needed',
    'allergy',
    'interaction',
    'invalid-prescription',
    'unobtainable',
  ],
} as const;

/** Why the rest of an item is not handed over: for now, or for good. */
export type Hold = {
  [Kind in keyof typeof HOLD_REASONS]: { kind: Kind; reason: (typeof HOLD_REASONS)[Kind][number] };
}[keyof typeof HOLD_REASONS] & {
  /** The visit at which it was decided. It is carried into later ones. */
  visitId: string;
};

/** One medicine on a prescription, and what is handed over for it. */
export interface Item {
  id: string;
  prescribed: Prescribed;
  packs: number | null;
  /** Why the doctor forbids substitution. Null when they do not. */
  notSubstitutable: NoSubstitutionReason | null;
  /** Null when copied from the slip. */
  original: DossierOriginal | null;
  hold?: Hold;
  terms?: PrescribingTerms;
  lines: Line[];
}

/** A piano terapeutico. Its id is null when the doctor only says that there is one. */
export interface TherapeuticPlan {
  id: string | null;
  start: CalendarDate | null;
  end: CalendarDate | null;
  medicine?: Prescribed;
  /** Tablets or other units, at a time and in a day. */
  dose?: number;
  dailyAmount?: number;
}

export const REGIMES = ['once', 'repeatable', 'emergency'] as const;

/** The scheme of a paper prescription, or an emergency supply, whose number is Banco's own. */
export const LOCAL_SCHEME = 'local';

export interface Prescription {
  scheme: string;
  id: string;
  /** Absent on an ordinary one. `emergency`: supplied without a prescription. */
  regime?: (typeof REGIMES)[number];
  /** Whom the dossier says it is for. */
  patientId: string | null;
  /** What the dossier said of it when asked. `absent`: not there, or not reachable. */
  dossier: 'absent' | 'reported' | 'prescribed';
  issuedOn: CalendarDate | null;
  /** Only when the prescription states a first day. */
  validFrom?: CalendarDate;
  /** Only when the prescription states it; otherwise the country's rule applies. */
  validUntil: CalendarDate | null;
  prescriber: string | null;
  exemption: Exemption | null;
  items: Item[];
}

/** A warning that the pharmacist chose to go past. */
export interface Override {
  /** The warning's key. */
  warning: string;
  rule: string;
  reason: string;
}

export interface Correction {
  /** The id that the amendment will have. */
  id: string;
  /** The state of the record from which the correction began. */
  revision: string;
  reason: string;
  handOver: Pick<VisitRecord, 'confirmedAt' | 'enteredAt' | 'pharmacy' | 'performer'>;
}

export interface Visit {
  id: string;
  startedAt: Instant;
  /** Null for an anonymous sale, which has no dossier to go to. */
  patient: Patient | null;
  prescriptions: Prescription[];
  overTheCounter: Line[];
  overrides: Override[];
  /** Only in a draft: the patient as their profile had them when it was last read. See `withLatestPatient`. */
  patientOnFile?: Patient;
  /** Only in a draft that corrects a confirmed record, whose id the visit has. */
  corrects?: Correction;
  /** Only in a draft: when the packs were handed over, if earlier than now. */
  backDatedTo?: Instant;
  /** Who took the packs for the patient. */
  collectedBy?: string;
  /** Their identity document, for the register of controlled drugs. It never leaves for the dossier. */
  collectorDocument?: string;
}

export interface Pharmacy {
  country: CountryCode;
  name: string;
  /** The ministerial code in Italy, and the NIHDI number in Belgium. */
  code: string;
  /** Empty in a country that has none. */
  region: string;
}

export interface Performer {
  id: string;
  name: string;
  /** The codice fiscale in Italy, and the NIHDI number in Belgium. */
  personId: string;
}

/** The rules that a record is checked against. */
export interface RuleSet {
  edition: string;
  /** An imported FHIR package that takes over from the edition's own definitions. */
  pack: { name: string; version: string; digest: string } | null;
}

/** A confirmed visit. It never changes: a correction is an amendment beside it. */
export interface VisitRecord extends Omit<Visit, 'corrects' | 'backDatedTo' | 'patientOnFile'> {
  /** The hand-over. */
  confirmedAt: Instant;
  /** When it was recorded, if later. */
  enteredAt?: Instant;
  pharmacy: Pharmacy;
  performer: Performer;
  charges: Charges;
  checkedWith: RuleSet;
}

export const MAX_LINES = 100;

export const newVisit = (id: string, startedAt: Instant): Visit => ({
  id,
  startedAt,
  patient: null,
  prescriptions: [],
  overTheCounter: [],
  overrides: [],
});

export const linesOfPrescription = (prescription: Prescription): Line[] =>
  prescription.items.flatMap((item) => item.lines);

export const linesOf = (visit: Visit): Line[] => [
  ...visit.prescriptions.flatMap(linesOfPrescription),
  ...visit.overTheCounter,
];

/** A line, with where it stands in the visit. */
export interface Placement {
  line: Line;
  item: Item | null;
  prescription: Prescription | null;
}

export const placementsOf = (visit: Visit): Placement[] => [
  ...visit.prescriptions.flatMap((prescription) =>
    prescription.items.flatMap((item) => item.lines.map((line) => ({ line, item, prescription }))),
  ),
  ...visit.overTheCounter.map((line) => ({ line, item: null, prescription: null })),
];

/** The doctor's dosage counts tablets of what they prescribed, so it does not hold for another strength or form. */
export function doctorsDosageFor({ product }: Line, item: Item | null): Dosage | null {
  const dosage = item?.original?.dosage;
  return dosage && !differsFrom(item.prescribed, product) ? dosage : null;
}

/** The pharmacist's word, or else the doctor's. */
export const dosageOf = (line: Line, item: Item | null): Dosage | null =>
  line.dosage ?? doctorsDosageFor(line, item);

/** Whether this visit hands over, holds or declines any of it. */
export const isActedOn = ({ items }: Prescription, visitId: string): boolean =>
  items.some(({ lines, hold }) => lines.length > 0 || hold?.visitId === visitId);

export const hasAnythingToRecord = (visit: Visit): boolean =>
  visit.overTheCounter.length > 0 || visit.prescriptions.some((each) => isActedOn(each, visit.id));

/** The dossier takes what a known patient was handed. A hold has no hand-over, which its profile requires. */
export const goesToDossier = (record: VisitRecord | null): boolean =>
  record !== null && record.patient !== null && linesOf(record).length > 0;

export const packsIn = (lines: readonly { packs: number }[]): number =>
  lines.reduce((sum, line) => sum + line.packs, 0);

export const isBlank = (visit: Visit): boolean =>
  !visit.corrects &&
  visit.backDatedTo === undefined &&
  visit.collectedBy === undefined &&
  visit.patient === null &&
  visit.prescriptions.length === 0 &&
  visit.overTheCounter.length === 0;

export const fullName = (patient: Patient): string =>
  [patient.family, patient.given].filter(Boolean).join(' ');
