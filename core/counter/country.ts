import type { CodeableConcept, Coding, FhirResource, Identifier, OperationOutcomeIssue } from 'fhir/r4';
import type { CalendarDate } from '../calendar';
import type { CareMapping } from '../care/care-mapping';
import type { ListKind } from '../catalog/catalog';
import type { Product } from '../catalog/product';
import type { Amendment } from '../visit/amendment';
import type { Amending } from '../dossier/amend';
import type { DossierEntry } from '../dossier/entry';
import type { Naming } from '../dossier/naming';
import type { Feed } from '../dossier/pull';
import type { Control } from '../medicines/control';
import type { Charges } from '../pricing/charges';
import type { TicketTable } from '../pricing/tickets';
import type { KnownPrescription } from '../visit/prescriptions';
import type {
  NoSubstitutionReason,
  Patient,
  Pharmacy,
  Prescribed,
  Prescription,
  Visit,
  VisitRecord,
} from '../visit/visit';
import type { PatientScan, PrescriptionScan, Scan } from '../scanning/scan';
import type { CountryCode } from '../country-code';
import type { Projection } from '../dossier/transaction';

export interface PricingContext {
  region: string;
  today: CalendarDate;
  /** Without a list of reference prices, a pack that has none may still carry a difference. */
  hasReferencePrices: boolean;
  /** The owner's own tables, in place of the country's. */
  tickets?: readonly TicketTable[] | null;
}

export interface ReadingContext {
  findProduct(code: string): Promise<Product | null>;
  flawsOf(resource: FhirResource, profile: string): Promise<OperationOutcomeIssue[]>;
  newId(): string;
}

/** How a country names medicines, professionals and pharmacies in a record that leaves it. */
export interface Vocabulary {
  medicine(what: Prescribed): CodeableConcept;
  person(personId: string): Identifier;
  pharmacy(pharmacy: Pharmacy): Identifier;
}

export interface ExemptionKind {
  code: string;
  meaning: Record<'it' | 'en', string>;
}

/** What a country's screens offer. */
export interface Offers {
  /** Amounts to pay, and the prices and tables behind them. */
  charges: boolean;
  exemptions: boolean;
  /** A register of controlled drugs, whose exits can be printed. */
  controlledDrugs: boolean;
  /** Therapeutic plans. */
  plans: boolean;
  foreignCard: boolean;
  /** A prescription's first and last day, `PrescribingTerms`, and a line's note and off-label use. */
  terms: boolean;
  patientDetails: boolean;
  /** Of prescriptions that have no number. */
  regimes: readonly NonNullable<Prescription['regime']>[];
  noSubstitutionReasons: readonly NoSubstitutionReason[];
  /** The lists that its catalogue takes. */
  lists: readonly ListKind[];
  /** What the dossier calls the ids of a visit and of a line, where a pharmacist may be asked for them. */
  recordIds: { visit: string; line: string } | null;
}

/** All that differs between countries. Screens, the store and sync know only this. */
export interface Country {
  code: CountryCode;
  offers: Offers;
  /** Empty where a pharmacy names none. */
  regions: readonly { code: string; name: string }[];
  /** In its written form, or null when it is not one. */
  readPharmacyCode(text: string): string | null;
  readScan(text: string, today: CalendarDate): Scan;
  joinPrescriptionParts(head: string, tail: string): PrescriptionScan | null;
  /** A pharmacist's or doctor's identifier in its written form, or null when it is not one. */
  readPersonId(text: string, today: CalendarDate): string | null;

  /** Exemptions whose code or meaning matches, and the text itself when it is shaped like a code. */
  findExemptions(text: string): ExemptionKind[];
  describeExemption(code: string): ExemptionKind;
  validUntil(prescription: Prescription): CalendarDate | null;
  /** Whether the last day stops a dispense, rather than asking for a reason. */
  strictValidity: boolean;
  /** Whether `1x3` always means one, three times a day. Elsewhere it may as well be three, once. */
  doseComesFirst: boolean;
  packLimit(prescription: Prescription, daysInUse: number): number | null;
  tickets: readonly TicketTable[];
  /** A visitor's European health card, from its country and number. Null when they are not such. */
  readForeignCard(state: string, number: string): PatientScan | null;
  forbidsSubstitution(listNote: string): boolean;
  /** Whether a list's note is one to read before substituting. */
  advisesOnSubstitution(listNote: string): boolean;
  /** Null for a medicine that is not known to be a controlled drug. */
  controlOf(product: Product): Control | null;
  charges(visit: Visit, context: PricingContext): Charges;

  /** The record as one idempotent transaction. The same record always gives the same Bundle. */
  project(record: VisitRecord, edition: string): Projection;
  amending(earlier: [VisitRecord, ...VisitRecord[]], amendment: Amendment, edition: string): Amending;
  care: CareMapping;
  /** How a pharmacy's counters find what each other wrote. */
  feeds(pharmacy: Pharmacy): Record<'dispenses' | 'cancellations', Feed>;
  readEntries(resources: readonly FhirResource[], context: ReadingContext): Promise<DossierEntry[]>;
  vocabulary: Vocabulary;
  naming: Naming;
  /** A pack's code, in each system that a resource may give it in. */
  packCodings(code: string): Coding[];
  patientIdentifier(patient: Pick<Patient, 'scheme' | 'id'>, region: string): Identifier;
  /** Null for a kind of prescription that the dossier does not hold. */
  prescriptionIdentifier(prescription: Pick<Prescription, 'scheme' | 'id'>): Identifier | null;
  /** Null when the resources hold nothing of that prescription. */
  readPrescription(
    prescription: Pick<Prescription, 'scheme' | 'id'>,
    resources: readonly FhirResource[],
    context: ReadingContext,
  ): Promise<KnownPrescription | null>;
}
