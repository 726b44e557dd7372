import type { CodeableConcept, Dosage, Extension, MedicationStatement, Reference } from 'fhir/r4';
import type { MedicationLine } from '../../care/medication-line';
import { isMagistral } from '../../dispensing/product-label';
import { said, some } from '../../dossier/present';
import { ownIdentifier } from '../../dossier/transaction';
import { dosageInstructions } from './dosage';
import { offLabelExtension } from './extensions';
import { medicineConcept } from './medicine';
import { coded } from './parties';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

type Codes<K extends keyof MedicationLine> = Record<MedicationLine[K] & string, string>;

const REASON_CODES: Codes<'adherenceReason'> = {
  precaution: 'medprec',
  immunity: 'immune',
  'patient-objects': 'patobj',
  'out-of-stock': 'ostock',
  allergy: 'allergy',
  modified: 'modified',
  other: 'other',
};

const EXPOSURE_CODES: Codes<'exposure'> = { therapy: '360270004', prophylaxis: '360271000' };

/** SNOMED CT, from BeRouteOfAdministrationVS. */
const ROUTE_CODES: Codes<'route'> = {
  oral: '26643006',
  sublingual: '37839007',
  cutaneous: '448598008',
  transdermal: '45890007',
  inhalation: '447694001',
  nasal: '46713006',
  ocular: '54485002',
  auricular: '10547007',
  rectal: '37161004',
  vaginal: '16857009',
  subcutaneous: '34206005',
  intramuscular: '78421000',
  intravenous: '47625008',
};

const snomed = (code: string, text: string): CodeableConcept => ({ ...coded(SYSTEM.snomed, code), text });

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
    route: snomed(ROUTE_CODES[route], route),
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
        valueCodeableConcept: snomed(EXPOSURE_CODES[exposure], exposure),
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
