import type { MedicationRequest, Reference } from 'fhir/r4';
import { unlistedProduct, type Product } from '../catalog/product';
import { EXTENSION, PROFILE, SYSTEM } from '../countries/italy/systems';
import { dispenseInstead, editItem, editLine, editPrescription, itemsOf } from '../visit/edits';
import { addPack, type Pack } from '../visit/placing';
import { addPrescription, fillFromDossier } from '../visit/prescriptions';
import { recordOf } from '../counter/record';
import {
  newVisit,
  type Item,
  type Patient,
  type Prescription,
  type Substitution,
  type Visit,
  type VisitRecord,
} from '../visit/visit';
import { Transaction } from '../dossier/transaction';
import { belgianPacks } from '../practice/belgian-packs';
import { samplePacks } from '../practice/sample-packs';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from '../practice/sample-pharmacy';

// Visits for tests, built by the functions that the counter itself calls.

/** One thing that a pharmacist does. */
export type Step = (visit: Visit, newId: () => string) => Visit;

export const BRAND = '027428010';
export const GENERIC = '038548032';
export const STATIN = '033007042';
/** Two that need no prescription. */
export const PAINKILLER = '012745093';
export const NSAID = '025669019';
export const DOCTOR = 'MDCPRV68H10Z999G';

const LISTED = [...samplePacks, ...belgianPacks];

export const productOf = (code: string): Product =>
  LISTED.find((product) => product.code === code) ?? unlistedProduct(code);

/** A different invented person for each number below 1,000. The check letter is not computed. */
export const samplePatient = (number: number): Patient => ({
  scheme: 'cf',
  id: `TSTPRV80A41Z${String(number).padStart(3, '0')}I`,
  family: 'Testa',
  given: 'Prova',
  birthDate: '1980-01-01',
  sex: 'female',
});

export const sampleNre = (number: number): string => `0500A4${String(number).padStart(9, '0')}`;

export const forPatient =
  (patient: Patient): Step =>
  (visit) => ({ ...visit, patient });

type SlipDetails = Partial<Pick<Prescription, 'scheme' | 'regime' | 'issuedOn' | 'prescriber' | 'exemption'>>;

export const scanSlip =
  (id: string, { scheme = 'nre', ...details }: SlipDetails = {}): Step =>
  (visit, newId) =>
    editPrescription(addPrescription(visit, { kind: 'prescription', scheme, id }, newId), id, (slip) => ({
      ...slip,
      ...details,
    }));

/** A pack that the counter turns away leaves the visit as it was. */
export const scanPack =
  (code: string, details: Partial<Pack> = {}): Step =>
  (visit, newId) => {
    const product = productOf(code);
    const bare = { gtin: null, lot: null, expiry: null, serial: null, scanned: true };
    const placed = addPack(visit, { product, listed: LISTED.includes(product), ...bare, ...details }, newId);
    return placed.ok ? placed.value.visit : visit;
  };

/** A step on the medicine that was added last, if there is one. */
export const onLastItem =
  (step: (visit: Visit, item: Item, newId: () => string) => Visit): Step =>
  (visit, newId) => {
    const item = itemsOf(visit).at(-1);
    return item ? step(visit, item, newId) : visit;
  };

export const copyFromSlip = (details: Partial<Pick<Item, 'packs' | 'notSubstitutable'>>): Step =>
  onLastItem((visit, { id }) => editItem(visit, id, (item) => ({ ...item, ...details })));

export const substitute = (code: string, substitution: Substitution): Step =>
  onLastItem((visit, item, newId) => {
    const lineId = newId();
    return editLine(dispenseInstead(visit, item.id, productOf(code), lineId, 1), lineId, (line) => ({
      ...line,
      substitution: line.substitution && substitution,
    }));
  });

export const codiceFiscaleOf = ({ id }: Patient): Reference => ({
  type: 'Patient',
  identifier: { system: SYSTEM.codiceFiscale, value: id },
});

/** Two packs, as a doctor's software writes it. */
export function doctorsRequest(nre: string, subject: Reference, code: string): MedicationRequest {
  const doctor = { identifier: { system: SYSTEM.codiceFiscale, value: DOCTOR } };
  return {
    resourceType: 'MedicationRequest',
    meta: { profile: [PROFILE.request] },
    extension: [{ url: EXTENSION.ownDoctor, valueReference: doctor }],
    status: 'active',
    intent: 'order',
    medicationCodeableConcept: { coding: [{ system: SYSTEM.aic, code }] },
    subject,
    authoredOn: '2025-03-01',
    requester: doctor,
    reasonCode: [{ text: 'Ipertensione' }],
    groupIdentifier: { system: SYSTEM.nre, value: nre },
    dosageInstruction: [
      {
        timing: { repeat: { frequency: 1, period: 1, periodUnit: 'd' } },
        route: { text: 'orale' },
        doseAndRate: [{ doseQuantity: { value: 1, unit: 'compressa' } }],
      },
    ],
    dispenseRequest: { quantity: { value: 2, unit: 'confezioni' } },
  };
}

/** The dossier answers for the slip in hand with the doctor's own request. */
export const dossierAnswers =
  (code: string, conforms = true): Step =>
  (visit, newId) => {
    const { patient } = visit;
    const slip = visit.prescriptions.at(-1);
    if (slip?.scheme !== 'nre' || patient?.scheme !== 'cf') return visit;
    const item: Item = {
      id: newId(),
      prescribed: { kind: 'pack', product: productOf(code) },
      packs: 2,
      notSubstitutable: null,
      original: {
        resource: { ...doctorsRequest(slip.id, codiceFiscaleOf(patient), code), id: newId() },
        conforms,
        plan: null,
        given: [],
      },
      lines: [],
    };
    const prescription: Prescription = {
      ...slip,
      patientId: patient.id,
      dossier: 'prescribed',
      items: [item],
    };
    return fillFromDossier(visit, { prescription, patient }, newId);
  };

/** The draft of 3 March 2025 that the steps lead to. */
export function visitAfter(...steps: Step[]): Visit {
  let count = 0;
  return steps.reduce(
    (visit, step) => step(visit, () => `id${count++}`),
    newVisit('visit', '2025-03-03T09:00:00+01:00'),
  );
}

/** The confirmed visit. Its ids come from `name`, so the same call gives the same record. */
export function sampleRecord(name: string, ...steps: Step[]): VisitRecord {
  let count = 0;
  const newId = (): string => Transaction.keyOf(name, count++);
  const visit = steps.reduce(
    (soFar, step) => step(soFar, newId),
    newVisit(newId(), '2025-03-03T09:30:00+01:00'),
  );
  return recordOf(visit, [], {
    confirmedAt: '2025-03-03T09:31:00+01:00',
    pharmacy: SAMPLE_PHARMACY,
    performer: { id: 'pharmacist', ...SAMPLE_PHARMACIST },
    charges: { ticket: null, difference: null, fullPrice: null, total: null, parts: [] },
    checkedWith: { edition: 'it-0.1.1', pack: null },
  });
}
