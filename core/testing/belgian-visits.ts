import { readDosage } from '../medicines/dosage';
import { editItem, setPrescribed } from '../visit/edits';
import type { PatientDetails } from '../visit/patient-details';
import type { PrescribingTerms } from '../visit/prescribing-terms';
import { magistralProduct } from '../visit/product-label';
import {
  LOCAL_SCHEME,
  NO_SUBSTITUTION_REASONS,
  SUBSTITUTION_REASONS,
  type Patient,
  type Pharmacy,
  type Prescription,
  type VisitRecord,
} from '../visit/visit';
import { BELGIAN_PRESCRIBER } from '../practice/belgian-cases';
import { sampleGtin } from '../practice/belgian-packs';
import { changeLine, changeSlip } from './sample-corrections';
import {
  copyFromSlip,
  forPatient,
  onLastItem,
  sampleRecord,
  scanPack,
  scanSlip,
  substitute,
  type Step,
} from './sample-visits';

// Belgian visits for tests, built by the functions that the counter itself calls.

export const BELGIAN_BRAND = '9900101';
export const BELGIAN_GENERIC = '9900102';
export const BELGIAN_STATIN = '9900201';

export const BELGIAN_PHARMACY: Pharmacy = {
  country: 'be',
  name: 'Proefapotheek',
  code: '99999010',
  region: '',
};
export const BELGIAN_PHARMACIST = { name: 'An Proefapotheker', personId: '29999974001' };

/** A different invented person for each number below 1,000. */
export function belgianPatient(number: number): Patient {
  const digits = `800101${String(number).padStart(3, '0')}`;
  const id = digits + String(97 - (Number(digits) % 97)).padStart(2, '0');
  return { scheme: 'ssin', id, family: 'Exemple', given: 'Claire', birthDate: '1980-01-01', sex: 'female' };
}

export const sampleRid = (number: number): string => `BEP1T${String(number).padStart(7, '0')}`;

export const SIGNED = { issuedOn: '2025-03-01', prescriber: BELGIAN_PRESCRIBER.id };

/** With its date and prescriber, unless told otherwise. */
export const scanRid = (
  number: number,
  details: Partial<Pick<Prescription, 'issuedOn' | 'prescriber'>> = {},
): Step => scanSlip(sampleRid(number), { scheme: 'rid', ...SIGNED, ...details });

export const withTerms = (terms: PrescribingTerms): Step =>
  onLastItem((visit, { id }) => editItem(visit, id, (item) => ({ ...item, terms })));

export function belgianRecord(name: string, ...steps: Step[]): VisitRecord {
  const record = sampleRecord(name, ...steps);
  return {
    ...record,
    pharmacy: BELGIAN_PHARMACY,
    performer: { ...record.performer, ...BELGIAN_PHARMACIST },
    checkedWith: { edition: 'be-1.1.0', pack: null },
  };
}

export const ALL_DETAILS = {
  usualName: 'Clairette',
  birthPlace: 'Liège',
  gender: 'other',
  genderAtBirth: 'female',
  genderIdentity: 'other',
  nationality: 'LU',
  address: {
    street: 'Rue de l’Essai',
    number: '12',
    box: 'B',
    postalCode: '5000',
    city: 'Namur',
    country: 'BE',
  },
  phone: '+32 81 00 00 00',
  email: 'claire@example.org',
  deceased: { on: '2025-03-02' },
  languages: ['fr', 'nl'],
  contacts: [{ name: 'Luc Exemple', relationship: 'fils', phone: '0470 00 00 00', email: 'luc@example.org' }],
  generalPractitioner: BELGIAN_PRESCRIBER,
} satisfies Required<PatientDetails>;

export const ALL_TERMS = {
  minIntervalDays: 28,
  packsPerDispense: 2,
  indication: 'Hypertension',
  offLabel: { reason: 'Phénomène de Raynaud' },
  reimbursement: 'third-party-payer-applicable',
  substitutionReason: 'Intolérance au lactose',
  note: 'À revoir en juin',
  organization: 'Maison médicale de l’Essai',
  medicationLine: '0b0e4c0e-7d7a-4f6e-9d55-3f1c2a9b8e01',
} satisfies Required<Omit<PrescribingTerms, 'status'>>;

const LOT = { lot: 'aB-12/3', expiry: '2027-06-30', gtin: sampleGtin(BELGIAN_BRAND) };

/** What follows the patient's card in each kind of visit. */
function kindsOf(number: number): Record<string, Step[]> {
  const patient = belgianPatient(number);
  const pack = scanPack(BELGIAN_BRAND);
  const routine = [scanRid(number), pack];
  const paper = `paper-${number}`;
  const preparation = {
    ...magistralProduct(String(number)),
    name: 'Acide salicylique 5 % dans vaseline, 100 g',
  };
  const each = <T extends string>(label: string, values: readonly T[], steps: (value: T) => Step[]) =>
    Object.fromEntries(values.map((value) => [`${label} ${value}`, steps(value)]));
  return {
    'an electronic prescription with nothing copied': [
      scanRid(number, { issuedOn: null, prescriber: null }),
      pack,
    ],
    'an electronic prescription with its date and prescriber': routine,
    'a prescription with every term': [
      ...routine,
      changeSlip({ validFrom: '2025-03-02', validUntil: '2025-06-01' }),
      copyFromSlip({ packs: 6, notSubstitutable: 'excipient' }),
      withTerms(ALL_TERMS),
    ],
    'a total that is no multiple of the packs per dispense': [
      ...routine,
      copyFromSlip({ packs: 5 }),
      withTerms({ packsPerDispense: 2 }),
    ],
    'packs per dispense without a total': [
      ...routine,
      copyFromSlip({ packs: null }),
      withTerms({ packsPerDispense: 2 }),
    ],
    'off-label use without a reason': [
      ...routine,
      withTerms({ offLabel: { reason: null } }),
      changeLine({ offLabel: { reason: null } }),
    ],
    'a last day without a first': [...routine, changeSlip({ validUntil: '2025-06-01' })],
    'a paper prescription': [
      scanSlip(paper, { scheme: LOCAL_SCHEME, ...SIGNED }),
      pack,
      scanPack(BELGIAN_STATIN),
    ],
    'a paper prescription without a prescriber': [scanSlip(paper, { scheme: LOCAL_SCHEME }), pack],
    'an emergency supply': [scanSlip(paper, { scheme: LOCAL_SCHEME, regime: 'emergency' }), pack],
    'a prescription by substance': [
      ...routine,
      onLastItem((visit, { id }) =>
        setPrescribed(visit, id, { kind: 'group', group: '3889', name: 'Amlodipine 5 mg' }),
      ),
    ],
    'a magistral preparation': [
      scanRid(number),
      scanPack(preparation.code, { product: preparation, listed: false }),
    ],
    'a sale over the counter': [pack],
    'a dispense with everything': [
      scanRid(number),
      scanPack(BELGIAN_BRAND, LOT),
      changeLine({
        dosage: readDosage('1-0-½; pendant le repas'),
        offLabel: { reason: 'Dose plus élevée' },
        note: 'Première délivrance',
        medicationLine: ALL_TERMS.medicationLine,
      }),
      (visit) => ({ ...visit, collectedBy: 'Luc Exemple, fils', backDatedTo: '2025-03-02T18:00:00+01:00' }),
    ],
    'a dosage in words': [pack, changeLine({ dosage: readDosage('Om de twee dagen') })],
    'two lots of one pack': [
      scanRid(number),
      scanPack(BELGIAN_BRAND, LOT),
      scanPack(BELGIAN_BRAND, { lot: 'L2' }),
    ],
    'an unlisted CNK': [scanRid(number), scanPack('9999999', { lot: 'L3' })],
    'a patient with every detail': [forPatient({ ...patient, details: ALL_DETAILS }), ...routine],
    'a BIS number and nothing else': [
      forPatient({ scheme: 'bis', id: '88420999702', family: null, given: null, birthDate: null, sex: null }),
      ...routine,
    ],
    ...each('a substitution for', SUBSTITUTION_REASONS, (reason) => [
      ...routine,
      substitute(BELGIAN_GENERIC, { type: 'equivalent', reason }),
    ]),
    ...each('no substitution:', NO_SUBSTITUTION_REASONS, (notSubstitutable) => [
      ...routine,
      copyFromSlip({ notSubstitutable }),
    ]),
  };
}

/** A visit for each shape of Belgian Bundle. Patients and prescriptions are numbered from `first`. */
export const belgianKinds = (first = 1): { kind: string; record: VisitRecord }[] =>
  Object.keys(kindsOf(first)).map((kind, at) => {
    const number = first + at;
    const steps = kindsOf(number)[kind] ?? [];
    return { kind, record: belgianRecord(`${kind} ${number}`, forPatient(belgianPatient(number)), ...steps) };
  });
