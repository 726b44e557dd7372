import { readDosage } from '../medicines/dosage';
import { magistralProduct } from '../visit/product-label';
import { changeLine } from './sample-corrections';
import { describeUnlisted, setPrescribed } from '../visit/edits';
import {
  EXEMPTION_STATUSES,
  LOCAL_SCHEME,
  NO_SUBSTITUTION_REASONS,
  SUBSTITUTION_REASONS,
  type Exemption,
  type VisitRecord,
} from '../visit/visit';
import {
  BRAND,
  copyFromSlip,
  DOCTOR,
  forPatient,
  GENERIC,
  onLastItem,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
  substitute,
  type Step,
} from './sample-visits';

const UNLISTED = '099999011';
const LOT = { lot: 'aB-12/3', expiry: '2027-06-30' };

/** What follows the patient's card in each kind of visit. */
function kindsOf(number: number): Record<string, Step[]> {
  const nre = sampleNre(number);
  const patient = samplePatient(number);
  const slip = scanSlip(nre);
  const exempt = (exemption: Partial<Exemption>): Step[] => [
    scanSlip(nre, { exemption: { code: 'E01', status: 'active', start: null, end: null, ...exemption } }),
    scanPack(BRAND),
  ];
  const foreigner = (scheme: string): Step[] => [
    forPatient({
      ...patient,
      scheme,
      id: `${scheme.toUpperCase()}0509990000001`,
      birthDate: null,
      sex: null,
    }),
    ...exempt({ code: 'X01' }),
  ];
  const each = <T extends string>(label: string, values: readonly T[], steps: (value: T) => Step[]) =>
    Object.fromEntries(values.map((value) => [`${label} ${value}`, steps(value)]));
  const byGroup = onLastItem((visit, { id }) =>
    setPrescribed(visit, id, { kind: 'group', group: 'DOB', name: 'Amlodipina 28 cpr 5 mg' }),
  );
  return {
    'a private paper prescription, collected by somebody else, with a dosage': [
      scanSlip(`paper-${number}`, { scheme: LOCAL_SCHEME, regime: 'repeatable' }),
      scanPack(BRAND),
      changeLine({ dosage: readDosage('1-0-½') }),
      (visit) => ({ ...visit, collectedBy: 'Mario Testa, figlio' }),
    ],
    'an emergency supply': [
      scanSlip(`urgent-${number}`, { scheme: LOCAL_SCHEME, regime: 'emergency' }),
      scanPack(BRAND),
    ],
    'a magistral preparation on a slip': [
      slip,
      scanPack(UNLISTED, {
        product: { ...magistralProduct('1'), name: 'Acido salicilico 5% in vaselina, 100 g' },
        listed: false,
      }),
    ],
    'a patient with a TEAM card': [
      forPatient({ ...patient, scheme: 'team', id: `DE.8027600${number}`, birthDate: null, sex: null }),
      slip,
      scanPack(BRAND),
    ],
    'a back-dated entry': [
      slip,
      scanPack(BRAND),
      (visit) => ({ ...visit, backDatedTo: '2025-03-01T18:00:00+01:00' }),
    ],
    'a slip with nothing copied': [slip, scanPack(BRAND)],
    'a slip copied in full': [
      scanSlip(nre, { issuedOn: '2025-03-01', prescriber: DOCTOR }),
      scanPack(BRAND),
      copyFromSlip({ packs: 2 }),
    ],
    'a prescription by group': [slip, scanPack(GENERIC), byGroup],
    'two slips': [slip, scanPack(BRAND), scanSlip(sampleNre(number + 1000)), scanPack(STATIN, LOT)],
    'a private prescription': [scanSlip('A1234567890B', { scheme: 'nrbe' }), scanPack(BRAND)],
    'a sale over the counter': [scanPack(BRAND)],
    'a lot and an expiry': [slip, scanPack(BRAND, LOT)],
    'two lots of one pack': [slip, scanPack(BRAND, LOT), scanPack(BRAND, { lot: 'L2' })],
    'an expiry without a lot': [scanPack(BRAND, { expiry: LOT.expiry })],
    'an unlisted pack': [slip, scanPack(UNLISTED, LOT)],
    'an unlisted pack, named': [
      slip,
      scanPack(UNLISTED),
      (visit) => describeUnlisted(visit, UNLISTED, { name: 'Galenico' }),
    ],
    'an unknown name': [forPatient({ ...patient, family: null, given: null }), slip, scanPack(BRAND)],
    'an unknown birth date': [forPatient({ ...patient, birthDate: null }), slip, scanPack(BRAND)],
    'a newer code': [
      slip,
      scanPack(BRAND),
      substitute(GENERIC, { type: 'newer-code', reason: 'unavailable' }),
    ],
    ...each('a patient with', ['stp', 'eni'], foreigner),
    ...each('exemption', ['E01', '0A31', '7R2'], (code) => exempt({ code })),
    ...each('a period for exemption', ['E01', '0A31', '7R2'], (code) =>
      exempt({ code, start: '2024-04-01', end: '2025-03-31' }),
    ),
    ...each('an exemption that is', EXEMPTION_STATUSES, (status) => exempt({ status, end: '2025-03-31' })),
    ...each('a substitution for', SUBSTITUTION_REASONS, (reason) => [
      slip,
      scanPack(BRAND),
      substitute(GENERIC, { type: 'equivalent', reason }),
    ]),
    ...each('non sostituibile:', NO_SUBSTITUTION_REASONS, (notSubstitutable) => [
      slip,
      scanPack(BRAND),
      copyFromSlip({ notSubstitutable }),
    ]),
  };
}

/** A visit for each shape of Bundle that the counter makes unaided. Patients and slips are numbered from `first`. */
export const visitKinds = (first = 0): { kind: string; record: VisitRecord }[] =>
  Object.keys(kindsOf(first)).map((kind, at) => {
    const number = first + at;
    const steps = kindsOf(number)[kind] ?? [];
    return { kind, record: sampleRecord(`${kind} ${number}`, forPatient(samplePatient(number)), ...steps) };
  });
