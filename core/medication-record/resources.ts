import type {
  CarePlan,
  CareTeam,
  CodeableConcept,
  Dosage as FhirDosage,
  Identifier,
  Medication,
  MedicationDispense,
  MedicationStatement,
  Patient as FhirPatient,
  Period,
  Reference,
} from 'fhir/r5';
import type { CalendarDate } from '../calendar';
import type { CareTeamMember } from '../patient/care-team';
import { EXPOSURE_CODINGS, ROUTE_CODINGS } from '../care/codings';
import type { MedicationLine } from '../care/medication-line';
import { statusOf, type LineStatus } from '../care/scheme';
import type { Vocabulary } from '../counter/country';
import type { Dosage } from '../medicines/dosage';
import type { OffLabel } from '../visit/prescribing-terms';
import { prescribedLabel } from '../visit/product-label';
import type { Supply } from '../visit/supply';
import { fullName, type Line, type Patient, type TherapeuticPlan, type VisitRecord } from '../visit/visit';
import { dosageInstructions } from '../dossier/dosage-instructions';
import { offLabelWords } from '../dossier/off-label';
import { said, some } from '../dossier/present';
import { ownIdentifier, ownTag, Transaction } from '../dossier/transaction';
import { conceptOf, identifierOf } from './r5-values';

// One function for each R5 resource of the record. `undefined` members are dropped when the Bundle is assembled.

const IHE = 'http://profiles.ihe.net/PHARM/ihe.pharm.medicationrecord/StructureDefinition';

export const RECORD_PROFILE = {
  treatment: `${IHE}/MedRecordTreatment`,
  dispense: `${IHE}/MedRecordDispense`,
};

/** What every resource of one record shares. */
export interface Setting {
  subject: Reference;
  careTeam: Reference | undefined;
  today: CalendarDate;
  vocabulary: Vocabulary;
}

const TREATMENT_STATUS: Record<LineStatus, CarePlan['status']> = {
  current: 'active',
  planned: 'active',
  paused: 'on-hold',
  ended: 'completed',
  'entered-in-error': 'entered-in-error',
};

const own = (code: string): CodeableConcept => conceptOf({ coding: [ownTag(code)], text: code });

export const ownId = (value: string): Identifier => identifierOf(ownIdentifier(value));

const periodOf = ({ start, end }: { start: string | null; end: string | null }): Period | undefined =>
  start || end ? { start: start ?? undefined, end: end ?? undefined } : undefined;

const notes = (note: string | null | undefined, offLabel?: OffLabel | null): { text: string }[] | undefined =>
  some(said(note), offLabel && offLabelWords(offLabel))?.map((text) => ({ text }));

const instructions = (dosage: Dosage | null | undefined): FhirDosage[] =>
  dosage ? (dosageInstructions(dosage) as FhirDosage[]) : [];

const personOf = (
  { vocabulary }: Pick<Setting, 'vocabulary'>,
  id: string | null,
  name: string,
): Reference => ({
  identifier: id ? identifierOf(vocabulary.person(id)) : undefined,
  display: said(name),
});

export const patientResource = (patient: Patient, identifier: Identifier): FhirPatient => ({
  resourceType: 'Patient',
  identifier: [identifier],
  name: some(said(fullName(patient)) && { family: said(patient.family), given: some(said(patient.given)) }),
  gender: patient.details?.gender ?? patient.sex ?? undefined,
  birthDate: patient.birthDate ?? undefined,
});

export const careTeamResource = (members: readonly CareTeamMember[], setting: Setting): CareTeam => ({
  resourceType: 'CareTeam',
  subject: setting.subject,
  participant: members.map((member) => ({
    role: own(member.role),
    member: personOf(setting, member.personId, member.name),
    coveragePeriod: periodOf(member),
  })),
});

export function lineResource(line: MedicationLine, setting: Setting): MedicationStatement {
  const route = line.route ? conceptOf({ coding: [ROUTE_CODINGS[line.route]] }) : undefined;
  const dosage = instructions(line.dosage);
  return {
    resourceType: 'MedicationStatement',
    meta: { versionId: String(line.version) },
    identifier: [ownId(line.id)],
    status: line.registration,
    category: some(line.origin && own(line.origin)),
    medication: { concept: conceptOf(setting.vocabulary.medicine(line.medicine)) },
    subject: setting.subject,
    effectivePeriod: periodOf(line),
    dateAsserted: line.recordedAt,
    informationSource: [personOf(setting, line.recorder.personId, line.recorder.name)],
    reason: some(said(line.reason) && { concept: { text: said(line.reason) } }),
    note: notes(line.note, line.offLabel),
    dosage: dosage.length > 0 ? dosage.map((each) => ({ ...each, route })) : some(route && { route }),
    adherence: {
      code: {
        coding: [
          { system: 'http://hl7.org/fhir/CodeSystem/medication-statement-adherence', code: line.adherence },
        ],
      },
      reason: line.adherenceReason ? own(line.adherenceReason) : undefined,
    },
  };
}

const treatment = ({
  subject,
  careTeam,
}: Setting): Pick<CarePlan, 'resourceType' | 'meta' | 'intent' | 'subject' | 'careTeam'> => ({
  resourceType: 'CarePlan',
  meta: { profile: [RECORD_PROFILE.treatment] },
  intent: 'plan',
  subject,
  careTeam: some(careTeam),
});

/** Banco does not know which lines belong together, so each is a treatment of its own. `versions` ends with `line`. */
export function lineTreatment(
  line: MedicationLine,
  versions: readonly MedicationLine[],
  statement: Reference,
  setting: Setting,
): CarePlan {
  const recorders = new Map(versions.map(({ recorder }) => [recorder.personId, recorder.name]));
  return {
    ...treatment(setting),
    identifier: [ownId(Transaction.keyOf('treatment', line.id))],
    status: TREATMENT_STATUS[statusOf(line, setting.today)],
    category: some(line.exposure && conceptOf({ coding: [EXPOSURE_CODINGS[line.exposure]] })),
    title: said(prescribedLabel(line.medicine)),
    description: said(line.dosage?.text),
    period: periodOf(line),
    created: (versions[0] ?? line).recordedAt,
    contributor: [...recorders].map(([id, name]) => personOf(setting, id, name)),
    addresses: some(said(line.reason) && { concept: { text: said(line.reason) } }),
    supportingInfo: [statement],
    note: notes(line.note, line.offLabel),
  };
}

export function planTreatment(plan: TherapeuticPlan, setting: Setting): CarePlan {
  const { id, medicine, start, end, dose, dailyAmount } = plan;
  const title = medicine && said(prescribedLabel(medicine));
  return {
    ...treatment(setting),
    identifier: [ownId(Transaction.keyOf('plan', setting.subject.identifier?.value, id ?? [title, start]))],
    status: end === null ? 'unknown' : end < setting.today ? 'completed' : 'active',
    category: [own('therapeutic-plan')],
    title,
    description: some(dose && `Dose: ${dose}`, dailyAmount && `Daily amount: ${dailyAmount}`)?.join('; '),
    period: periodOf(plan),
  };
}

/** A lot or an expiry has a place only in a Medication. */
function packOf(
  concept: CodeableConcept | undefined,
  lot: string | null | undefined,
  expiry: CalendarDate | null,
): Pick<MedicationDispense, 'contained' | 'medication'> {
  if (!said(lot) && !expiry) return { medication: { concept } };
  const batch = { lotNumber: said(lot), expirationDate: expiry ?? undefined };
  const pack: Medication = { resourceType: 'Medication', id: 'pack', code: concept, batch };
  return { contained: [pack], medication: { concept, reference: { reference: '#pack' } } };
}

/** A withdrawn dispense keeps its identifier and little else, so that whoever has an earlier record can drop it. */
export function dispenseResource(supply: Supply, setting: Setting): MedicationDispense {
  const concept = conceptOf(setting.vocabulary.medicine({ kind: 'pack', product: supply.product }));
  return {
    resourceType: 'MedicationDispense',
    meta: { profile: [RECORD_PROFILE.dispense] },
    identifier: [ownId(supply.id)],
    status: 'entered-in-error',
    medication: { concept },
    subject: setting.subject,
    whenHandedOver: supply.at,
    ...(supply.packs > 0 && {
      ...packOf(concept, supply.lot, null),
      status: 'completed',
      performer: some(said(supply.by) && { actor: { display: said(supply.by) } }),
      quantity: { value: supply.packs, unit: 'package' },
      dosageInstruction: some(...instructions(supply.dosage)),
    }),
  };
}

/** Adds what this counter knows of a dispense, and a neighbour does not. */
export function withDetails(
  dispense: MedicationDispense,
  { record, line }: { record: VisitRecord; line: Line },
  links: { treatment: Reference | undefined; prescription: Identifier | null },
  setting: Setting,
): MedicationDispense {
  const { performer, pharmacy } = record;
  return {
    ...dispense,
    ...packOf(dispense.medication.concept, line.lot, line.expiry),
    basedOn: some(links.treatment),
    encounter: { identifier: ownId(record.id) },
    performer: [
      { actor: personOf(setting, performer.personId, performer.name) },
      {
        actor: {
          identifier: identifierOf(setting.vocabulary.pharmacy(pharmacy)),
          display: said(pharmacy.name),
        },
      },
    ],
    authorizingPrescription: some(links.prescription && { identifier: links.prescription }),
    recorded: record.enteredAt ?? record.confirmedAt,
    receiver: some(said(record.collectedBy) && { display: said(record.collectedBy) }),
    note: notes(line.note, line.offLabel),
    substitution: line.substitution
      ? {
          wasSubstituted: true,
          type: own(line.substitution.type),
          reason: some(line.substitution.reason && own(line.substitution.reason)),
        }
      : undefined,
  };
}
