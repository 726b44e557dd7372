import type { CodeableConcept, Dosage, Extension, MedicationStatement, Reference } from 'fhir/r4';
import { EXPOSURE_CODINGS, ROUTE_CODINGS } from '../../care/codings';
import type { MedicationLine } from '../../care/medication-line';
import { isMagistral } from '../../visit/product-label';
import { coded } from '../../dossier/coded';
import { dosageInstructions } from '../../dossier/dosage-instructions';
import { said, some } from '../../dossier/present';
import { ownIdentifier } from '../../dossier/transaction';
import { offLabelExtension } from './extensions';
import { medicineConcept } from './medicine';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

const REASON_CODES: Record<NonNullable<MedicationLine['adherenceReason']>, string> = {
  precaution: 'medprec',
  immunity: 'immune',
  'patient-objects': 'patobj',
  'out-of-stock': 'ostock',
  allergy: 'allergy',
  modified: 'modified',
  other: 'other',
};

/** Only a medicinal product has an ATC code. Of a pack without one, the catalogue does not tell. */
function medicationOf({ medicine }: MedicationLine): CodeableConcept {
  const product = medicine.kind === 'pack' ? medicine.product : null;
  const isRegistered = medicine.kind === 'group' || product?.atc;
  const type = product && isMagistral(product) ? 'magistral' : isRegistered && 'registered-medicinal-product';
  return {
    extension: some(
      type && { url: EXTENSION.medicationType, valueCodeableConcept: coded(SYSTEM.medicationType, type) },
    ),
    ...medicineConcept(medicine),
  };
}

function dosageOf({ dosage, route }: MedicationLine): Dosage[] | undefined {
  const instructions = dosage ? dosageInstructions(dosage) : [];
  if (!route) return some(...instructions);
  return (some(...instructions) ?? [{}]).map((each) => ({
    ...each,
    route: { coding: [ROUTE_CODINGS[route]], text: route },
  }));
}

export function lineResource(
  line: MedicationLine,
  subject: Reference,
  recorder: Reference,
): MedicationStatement {
  const { id, version, recordedAt, adherence, adherenceReason, exposure, offLabel, origin } = line;
  const [reason, note] = [line.reason, line.note].map(said);
  const why = adherenceReason && {
    ...coded(SYSTEM.adherenceReason, REASON_CODES[adherenceReason]),
    text: adherenceReason,
  };
  return {
    resourceType: 'MedicationStatement',
    meta: { profile: [PROFILE.line] },
    extension: some<Extension>(
      { url: EXTENSION.recordedDate, valueDateTime: recordedAt },
      { url: EXTENSION.recorder, valueReference: recorder },
      { url: EXTENSION.artifactVersion, valueString: String(version) },
      { url: EXTENSION.registration, valueCode: line.registration },
      {
        url: EXTENSION.adherence,
        extension: some<Extension>(
          { url: 'code', valueCodeableConcept: coded(SYSTEM.adherence, adherence) },
          why && { url: 'reason', valueCodeableConcept: why },
        ),
      },
      exposure && {
        url: EXTENSION.exposure,
        valueCodeableConcept: { coding: [EXPOSURE_CODINGS[exposure]], text: exposure },
      },
      offLabel && offLabelExtension(offLabel),
    ),
    identifier: [ownIdentifier(id)],
    // The profile fixes it, and carries R5's status and adherence in extensions.
    status: 'unknown',
    statusReason: some(why),
    category: origin ? coded(SYSTEM.origin, origin) : undefined,
    medicationCodeableConcept: medicationOf(line),
    subject,
    effectivePeriod: { start: line.start, end: line.end ?? undefined },
    dateAsserted: recordedAt,
    informationSource: recorder,
    reasonCode: some(reason && { text: reason }),
    note: some(note && { text: note }),
    dosage: dosageOf(line),
  };
}
