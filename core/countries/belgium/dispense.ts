import type { Dosage, Identifier, Medication, MedicationDispense, Reference } from 'fhir/r4';
import type { Line, Substitution, VisitRecord } from '../../visit/visit';
import { coded } from '../../dossier/coded';
import { dosageInstructions } from '../../dossier/dosage-instructions';
import { offLabelWords } from '../../dossier/off-label';
import { said, some } from '../../dossier/present';
import { ownIdentifier, ownTag } from '../../dossier/transaction';
import { pharmacyTag } from '../mapping/provenance';
import { basedOnLine } from './extensions';
import { medicineConcept, packsQuantity } from './medicine';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

// BeMedicationDispense. `undefined` members are dropped when the Bundle is assembled.

const V3 = 'http://terminology.hl7.org/CodeSystem/v3-';

export const OFF_LABEL = ownTag('off-label');

const guid = (kind: 'dguid' | 'sguid', value: string): Identifier => ({
  type: coded(SYSTEM.identifierType, kind),
  system: SYSTEM[kind],
  value,
});

const handedOver = ({ product, gtin }: Line): Medication['code'] =>
  medicineConcept({ kind: 'pack', product }, gtin);

export const medicationResource = (line: Line): Medication => ({
  resourceType: 'Medication',
  identifier: [ownIdentifier(line.id)],
  code: handedOver(line),
  batch: { lotNumber: said(line.lot), expirationDate: line.expiry ?? undefined },
});

/**
 * The profile has a slice for BeExtOffLabel, but that extension's context leaves dispenses out, and validators
 * refuse it there. So the use is stated with the dosage, where the model's "reason for different dosage" belongs.
 */
function instructionsOf({ dosage, offLabel }: Line): Dosage[] | undefined {
  const [first, ...rest] = dosage ? dosageInstructions(dosage) : [];
  if (!offLabel) return some(first, ...rest);
  const text = offLabelWords(offLabel);
  return [{ ...first, additionalInstruction: [{ coding: [OFF_LABEL], text }] }, ...rest];
}

/** The guide names no codes. HL7's are given where one is true, and Banco's own always. */
const substitutionOf = ({ type, reason }: Substitution): MedicationDispense['substitution'] => ({
  wasSubstituted: true,
  type: { coding: [{ system: `${V3}substanceAdminSubstitution`, code: 'E' }, ownTag(type)] },
  reason: some(
    reason && {
      coding: some(reason === 'unavailable' && { system: `${V3}ActReason`, code: 'OS' }, ownTag(reason)),
    },
  ),
});

export interface DispenseLinks {
  subject: Reference | undefined;
  performers: Reference[];
  medication: Reference | undefined;
  request: Reference | undefined;
  isEmergency: boolean;
}

export const dispenseResource = (
  record: VisitRecord,
  line: Line,
  links: DispenseLinks,
): MedicationDispense => ({
  resourceType: 'MedicationDispense',
  meta: { profile: [PROFILE.dispense], tag: [pharmacyTag(record.pharmacy)] },
  extension: some(
    { url: EXTENSION.recorded, valueDateTime: record.enteredAt ?? record.confirmedAt },
    line.medicationLine && basedOnLine(line.medicationLine),
  ),
  identifier: [ownIdentifier(line.id), guid('dguid', line.id)],
  status: 'completed',
  ...(links.medication
    ? { medicationReference: links.medication }
    : { medicationCodeableConcept: handedOver(line) }),
  subject: links.subject,
  context: { identifier: guid('sguid', record.id) },
  performer: links.performers.map((actor) => ({ function: { text: 'dispenser' }, actor })),
  authorizingPrescription: some(links.request),
  type: links.isEmergency ? coded(`${V3}ActCode`, 'EM') : undefined,
  quantity: packsQuantity(line.packs),
  whenHandedOver: record.confirmedAt,
  receiver: some(said(record.collectedBy) && { display: said(record.collectedBy) }),
  note: some(line.note?.trim() && { text: line.note.trim() }),
  dosageInstruction: instructionsOf(line),
  substitution: line.substitution ? substitutionOf(line.substitution) : undefined,
});
