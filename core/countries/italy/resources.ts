import type {
  CodeableConcept,
  Coverage,
  Identifier,
  Location,
  Medication,
  MedicationDispense,
  MedicationRequest,
  Patient as FhirPatient,
  Reference,
} from 'fhir/r4';
import { isMagistral, prescribedLabel } from '../../visit/product-label';
import type {
  Exemption,
  Item,
  Line,
  Patient,
  Prescribed,
  Prescription,
  VisitRecord,
} from '../../visit/visit';
import { coded } from '../../dossier/coded';
import { ownIdentifier, UNKNOWN } from '../../dossier/transaction';
import { pharmacyTag, type Signing } from '../mapping/provenance';
import type { Vocabulary } from '../../counter/country';
import {
  EMERGENCY_SUPPLY,
  exemptionStatusCoding,
  NO_SUBSTITUTION,
  NO_SUBSTITUTION_CODES,
  PUBLIC_COVERAGE,
  SUBSTITUTION_REASON_CODES,
  SUBSTITUTION_TYPE_CODES,
  UNCODED_DRUG,
} from './codes';
import { isInGuide, isNationalExemption } from './exemptions';
import { pharmacyIdentifier } from './identifiers';
import { EXTENSION, PROFILE, regionalExemptionSystem, SYSTEM } from './systems';

// One function for each resource of the guide. `undefined` members are dropped when the Bundle is assembled.

const packs = (value: number): { value: number; unit: string } => ({ value, unit: 'confezioni' });

const person = (codiceFiscale: string): Identifier => ({
  system: SYSTEM.codiceFiscale,
  value: codiceFiscale,
});

export const SIGNING: Signing = { profile: PROFILE.provenance, identify: pharmacyIdentifier };

function drug(what: Prescribed): CodeableConcept {
  const text = prescribedLabel(what) || undefined;
  if (what.kind === 'text') return { text };
  if (what.kind === 'group') return { coding: [{ system: SYSTEM.group, code: what.group }], text };
  if (isMagistral(what.product)) return { coding: [UNCODED_DRUG], text };
  const { code, atc } = what.product;
  return {
    coding: [{ system: SYSTEM.aic, code }, ...(atc ? [{ system: SYSTEM.atc, code: atc }] : [])],
    text,
  };
}

export const vocabulary: Vocabulary = { medicine: drug, person, pharmacy: pharmacyIdentifier };

export function patientResource(patient: Patient, identifier: Identifier): FhirPatient {
  const family = patient.family?.trim() || undefined;
  const given = patient.given?.trim() || undefined;
  return {
    resourceType: 'Patient',
    meta: { profile: [PROFILE.patient] },
    identifier: [identifier],
    name: [family || given ? { family, given: given ? [given] : undefined } : UNKNOWN],
    gender: patient.sex ?? undefined,
    ...(patient.birthDate ? { birthDate: patient.birthDate } : { _birthDate: UNKNOWN }),
  };
}

export const locationResource = (record: VisitRecord): Location => ({
  resourceType: 'Location',
  meta: { profile: [PROFILE.location] },
  identifier: [pharmacyIdentifier(record.pharmacy)],
  name: record.pharmacy.name,
});

function exemptionSystem(code: string, region: string): string {
  if (isInGuide(code)) return SYSTEM.exemption;
  return isNationalExemption(code) ? SYSTEM.nationalExemption : regionalExemptionSystem(region);
}

export function coverageResource(
  key: string,
  exemption: Exemption,
  subject: Reference,
  region: string,
): Coverage {
  const { code, status, start, end } = exemption;
  const exception = {
    extension: [
      { url: EXTENSION.exemptionStatus, valueCodeableConcept: { coding: [exemptionStatusCoding(status)] } },
    ],
    type: coded(exemptionSystem(code, region), code),
    period: start || end ? { start: start ?? undefined, end: end ?? undefined } : undefined,
  };
  return {
    resourceType: 'Coverage',
    meta: { profile: [PROFILE.coverage] },
    identifier: [ownIdentifier(key)],
    status: 'active',
    type: { coding: [PUBLIC_COVERAGE] },
    beneficiary: subject,
    payor: [{ identifier: { system: SYSTEM.region, value: region } }],
    // Our ticket is an estimate, so no amount is stated.
    costToBeneficiary: [{ valueMoney: UNKNOWN, exception: [exception] }],
  };
}

/** The doctor's prescription as read off the slip: marked as reported, with what the slip lacks marked unknown. */
export function reportedRequest(
  key: string,
  prescription: Prescription,
  item: Item,
  links: { subject: Reference; coverage: Reference | undefined },
): MedicationRequest {
  const reason = item.notSubstitutable && NO_SUBSTITUTION_CODES[item.notSubstitutable];
  return {
    resourceType: 'MedicationRequest',
    meta: { profile: [PROFILE.request] },
    extension: [{ url: EXTENSION.ownDoctor, valueReference: UNKNOWN }],
    identifier: [ownIdentifier(key)],
    status: 'unknown',
    intent: 'order',
    reportedBoolean: true,
    medicationCodeableConcept: drug(item.prescribed),
    subject: links.subject,
    ...(prescription.issuedOn ? { authoredOn: prescription.issuedOn } : { _authoredOn: UNKNOWN }),
    requester: { identifier: prescription.prescriber ? person(prescription.prescriber) : UNKNOWN },
    reasonCode: [{ _text: UNKNOWN }],
    groupIdentifier: { system: SYSTEM.nre, value: prescription.id },
    insurance: links.coverage && [links.coverage],
    dosageInstruction: [{ timing: UNKNOWN, route: UNKNOWN, doseAndRate: [UNKNOWN] }],
    dispenseRequest: { quantity: item.packs === null ? UNKNOWN : packs(item.packs) },
    substitution: item.notSubstitutable
      ? {
          allowedCodeableConcept: { coding: [NO_SUBSTITUTION] },
          reason: reason ? coded(SYSTEM.noSubstitutionReason, reason) : undefined,
        }
      : undefined,
  };
}

export const medicationResource = (line: Line): Medication => ({
  resourceType: 'Medication',
  meta: { profile: [PROFILE.medication] },
  identifier: [ownIdentifier(line.id)],
  code: drug({ kind: 'pack', product: line.product }),
  batch: { lotNumber: line.lot?.trim() || undefined, expirationDate: line.expiry ?? undefined },
});

/** The profile wants a coded reason on every substitution. Where no code is true, a note says it instead. */
function substitutionOf(line: Line, edition: string): Pick<MedicationDispense, 'substitution' | 'note'> {
  if (!line.substitution) return {};
  const type = SUBSTITUTION_TYPE_CODES[line.substitution.type];
  const reason = line.substitution.reason && SUBSTITUTION_REASON_CODES[line.substitution.reason];
  if (reason && 'note' in reason) {
    return { note: [{ text: `Confezione prescritta sostituita (tipo ${type}) ${reason.note}.` }] };
  }
  const system = edition === 'it-0.1.0' ? SYSTEM.substitutionTypeOid : SYSTEM.substitutionType;
  return {
    substitution: {
      wasSubstituted: true,
      type: coded(system, type),
      reason: reason ? [coded(SYSTEM.substitutionReason, reason.code)] : undefined,
    },
  };
}

/** 0.1.0 wants a codice fiscale on the subject. Someone with an STP or ENI code is named by the reference alone. */
const subjectOf = (subject: Reference | undefined, edition: string): Reference | undefined =>
  subject && edition === 'it-0.1.0' && subject.identifier?.system !== SYSTEM.codiceFiscale
    ? { ...subject, identifier: { system: SYSTEM.codiceFiscale, _value: UNKNOWN } }
    : subject;

export interface DispenseLinks {
  subject: Reference | undefined;
  location: Reference;
  medication: Reference | undefined;
  request: Reference | undefined;
  coverage: Reference | undefined;
  isEmergency: boolean;
}

export const dispenseResource = (
  record: VisitRecord,
  line: Line,
  links: DispenseLinks,
  edition: string,
): MedicationDispense => ({
  resourceType: 'MedicationDispense',
  meta: { profile: [PROFILE.dispense], tag: [pharmacyTag(record.pharmacy)] },
  extension: [{ url: EXTENSION.recorded, valueDateTime: record.startedAt }],
  identifier: [ownIdentifier(line.id)],
  status: 'completed',
  ...(links.medication
    ? { medicationReference: links.medication }
    : { medicationCodeableConcept: drug({ kind: 'pack', product: line.product }) }),
  subject: subjectOf(links.subject, edition),
  supportingInformation: links.coverage && [links.coverage],
  performer: [{ actor: { identifier: person(record.performer.personId), display: record.performer.name } }],
  location: links.location,
  authorizingPrescription: links.request && [links.request],
  quantity: packs(line.packs),
  type: links.isEmergency ? { coding: [EMERGENCY_SUPPLY] } : undefined,
  whenHandedOver: record.confirmedAt,
  receiver: record.collectedBy ? [{ display: record.collectedBy }] : undefined,
  dosageInstruction: line.dosage && [{ text: line.dosage.text }],
  ...substitutionOf(line, edition),
});
