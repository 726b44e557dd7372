import { expect, test } from 'vitest';
import { italy } from '../countries/italy/italy';
import {
  BRAND,
  copyFromSlip,
  dossierAnswers,
  forPatient,
  GENERIC,
  onLastItem,
  productOf,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
  substitute,
  visitAfter as after,
  type Step,
} from '../testing/sample-visits';
import { changeLine } from '../testing/sample-corrections';
import { readDosage } from '../medicines/dosage';
import type { PatientProfile } from '../patient/patient-profile';
import { magistralProduct } from '../visit/product-label';
import { correctionOf } from '../visit/amendment';
import { editItem, override, setHold } from '../visit/edits';
import { recordOf } from '../counter/record';
import { suppliesOf, withdrawn, type Supply } from '../visit/supply';
import { type Exemption, type TherapeuticPlan, type Visit } from '../visit/visit';
import { blocks, warningsFor, type Rule, type Warning, type WarningContext } from './warnings';

const TODAY = '2025-03-03';
const NRE = sampleNre(1);
const [patient, slip, brand] = [forPatient(samplePatient(1)), scanSlip(NRE), scanPack(BRAND)];
const E02: Exemption = { code: 'E02', status: 'active', start: null, end: null };

const warningsOf = (visit: Visit, earlier: Supply[] = [], more: Partial<WarningContext> = {}): Warning[] =>
  warningsFor(visit, { ...italy, today: TODAY, earlier, ...more });
const given = (...steps: Step[]): Supply[] =>
  suppliesOf({ record: sampleRecord('earlier', ...steps), amendments: [] });
const givenOn = (day: string): Supply[] =>
  given(patient, brand).map((each) => ({ ...each, at: `${day}T18:00:00+01:00` }));
const other = forPatient(samplePatient(2));
const cancelled = onLastItem((visit, { id }) =>
  editItem(visit, id, (item) => ({
    ...item,
    original: { ...item.original!, resource: { ...item.original!.resource, status: 'cancelled' } },
  })),
);

const recalls = [
  {
    id: 'r',
    at: '2025-03-01T10:00:00+01:00',
    product: productOf(BRAND),
    lots: ['AB-12'],
    note: '',
    contacted: [],
    lifted: false,
  },
];
const knowing = (facts: Partial<PatientProfile>) => ({
  profile: { patient: samplePatient(1), exemptions: [], prescriber: null, ...facts },
});
const planFor = (code: string, end: string): TherapeuticPlan => ({
  id: code,
  start: null,
  end,
  medicine: { kind: 'pack', product: productOf(code) },
});
const naming = (plan: TherapeuticPlan) =>
  onLastItem((visit, { id }) =>
    editItem(visit, id, (item) => ({ ...item, original: { ...item.original!, plan } })),
  );
const taken = (text: string): Step => changeLine({ dosage: readDosage(text) });
const declinedLastTime = onLastItem((visit, { id }) =>
  setHold(visit, id, { kind: 'declined', reason: 'allergy', visitId: 'earlier' }),
);
const sameClass = scanPack(STATIN, { product: { ...productOf(STATIN), atc: 'C08CA05' } });

// The rules on medicines are in medicine-warnings.test.ts.
const CASES: Record<string, [Warning['level'], Step[], Supply[]?, Partial<WarningContext>?]> = {
  noReason: ['stop', [() => correctionOf(sampleRecord('a', brand), 'revision', 'amendment')]],
  noPatient: ['stop', [slip, brand]],
  otherPatient: ['stop', [patient, slip, dossierAnswers(BRAND), brand, brand, other]],
  bornInFuture: ['stop', [forPatient({ ...samplePatient(1), birthDate: '2025-03-04' }), brand]],
  issuedInFuture: ['stop', [patient, scanSlip(NRE, { issuedOn: '2025-03-04' }), brand]],
  notSubstitutable: [
    'stop',
    [patient, slip, brand, copyFromSlip({ notSubstitutable: 'unstated' }), scanPack(GENERIC)],
  ],
  packExpired: ['stop', [scanPack(BRAND, { expiry: '2025-03-02' })]],
  prescriptionExpired: ['override', [patient, scanSlip(NRE, { issuedOn: '2025-01-31' }), brand]],
  prescriptionWithdrawn: ['override', [patient, slip, dossierAnswers(BRAND), cancelled, brand, brand]],
  exemptionNotValid: [
    'override',
    [patient, scanSlip(NRE, { exemption: { ...E02, end: '2025-03-02' } }), brand],
  ],
  tooManyPacks: ['override', [patient, slip, dossierAnswers(BRAND), brand, brand], given(other, slip, brand)],
  alreadyDispensed: ['override', [patient, slip, brand], given(other, slip, scanPack(GENERIC))],
  outsideGroup: [
    'override',
    [
      patient,
      slip,
      brand,
      substitute(GENERIC, { type: 'equivalent', reason: 'other' }),
      changeLine({ product: { ...productOf(GENERIC), group: 'XXX' } }),
    ],
  ],
  listForbids: [
    'override',
    [
      patient,
      slip,
      brand,
      scanPack(GENERIC, { product: { ...productOf(GENERIC), note: 'Non sostituibile' } }),
    ],
  ],
  serialDispensed: [
    'override',
    [scanPack(BRAND, { serial: 'S1' })],
    given(scanPack(BRAND, { serial: 'S1' })),
  ],
  outsidePrescription: ['note', [patient, slip, dossierAnswers(BRAND), brand, brand, scanPack(STATIN)]],
  nothingForPrescription: ['override', [patient, slip, brand, scanSlip(sampleNre(2))]],
  partlyFilled: ['note', [patient, slip, dossierAnswers(BRAND), brand]],
  flawedPrescription: ['note', [patient, slip, dossierAnswers(BRAND, false), brand, brand]],
  handedOverInFuture: [
    'stop',
    [brand, (visit) => ({ ...visit, backDatedTo: `${TODAY}T10:00:00+01:00` })],
    [],
    { now: `${TODAY}T09:00:00+01:00` },
  ],
  lotRecalled: ['stop', [scanPack(BRAND, { lot: 'ab 12' })], [], { recalls }],
  lotUnknownInRecall: ['override', [brand], [], { recalls }],
  noPreparation: ['stop', [scanPack(BRAND, { product: magistralProduct('1'), listed: false })]],
  overPackLimit: ['override', [patient, slip, brand, brand, brand]],
  declinedBefore: ['override', [patient, slip, brand, declinedLastTime]],
  expiresInCourse: ['override', [scanPack(BRAND, { expiry: '2025-03-29' }), taken('1-0-0')]],
  recentClass: ['override', [patient, slip, sameClass], givenOn('2025-02-17')],
  planLapsed: [
    'override',
    [patient, slip, scanPack(GENERIC)],
    [],
    knowing({ plans: [planFor(BRAND, '2025-03-02')] }),
  ],
  planOtherDrug: [
    'override',
    [patient, slip, dossierAnswers(BRAND), naming(planFor(STATIN, '2026-01-01')), brand, brand],
  ],
  unlisted: ['note', [scanPack('099999011')]],
  recentIngredient: ['override', [patient, slip, scanPack(GENERIC)], givenOn('2025-02-17')],
};

test.each(Object.entries(CASES))('%s is raised, and alone', (rule, [level, steps, earlier, more]) => {
  expect(warningsOf(after(...steps), earlier, more)).toMatchObject([{ rule, level }]);
});

test.each<[string, Step[], Supply[]?, Partial<WarningContext>?]>([
  ['an anonymous sale', [brand]],
  [
    'a generic on a paper slip, with an exemption',
    [patient, scanSlip(NRE, { exemption: E02 }), brand, scanPack(GENERIC)],
  ],
  ['a prescription from the dossier, filled', [patient, slip, dossierAnswers(BRAND), brand, brand]],
  ['the rest of a partial fill', [patient, slip, dossierAnswers(BRAND), brand], given(other, slip, brand)],
  [
    'the last day of a slip and of a pack',
    [patient, scanSlip(NRE, { issuedOn: '2025-02-01' }), scanPack(BRAND, { expiry: TODAY })],
  ],
  [
    'an exemption that held on the day of issue',
    [patient, scanSlip(NRE, { issuedOn: '2025-02-27', exemption: { ...E02, end: '2025-02-28' } }), brand],
  ],
  ['a refill after fifteen days', [patient, slip, brand], givenOn('2025-02-16')],
  [
    'a pack whose dispense was reversed',
    [patient, slip, scanPack(BRAND, { serial: 'S1' })],
    given(patient, slip, scanPack(BRAND, { serial: 'S1' })).map(withdrawn),
  ],
])('%s raises nothing', (_, steps, earlier) => {
  expect(warningsOf(after(...steps), earlier)).toEqual([]);
});

const overridden = (visit: Visit): Visit =>
  warningsOf(visit).reduce(
    (rest, { key, rule }) => override(rest, { warning: key, rule, reason: 'Agreed' }),
    visit,
  );
const isBlocked = (visit: Visit): boolean => warningsOf(visit).some((each) => blocks(each, visit));

test('an override of three packs does not cover a fourth, and is then not recorded', () => {
  const three = overridden(after(patient, slip, dossierAnswers(BRAND), brand, brand, brand));
  const four = brand(three, () => 'unused');
  expect([isBlocked(three), isBlocked(four)]).toEqual([false, true]);
  const { confirmedAt, pharmacy, performer, charges, checkedWith } = sampleRecord('now');
  const recorded = [three, four].map((visit) =>
    recordOf(visit, warningsOf(visit), { confirmedAt, pharmacy, performer, charges, checkedWith }),
  );
  expect(recorded.map(({ overrides }) => overrides.length)).toEqual([1, 0]);
});

test('a stop cannot be overridden', () => {
  expect(isBlocked(overridden(after(...CASES.packExpired[1])))).toBe(true);
});

const rulesOf = (...args: Parameters<typeof warningsOf>): Rule[] =>
  warningsOf(...args).map(({ rule }) => rule);

test('a pack that lasts the course to its last day, a renewed plan and another lot raise nothing', () => {
  expect(rulesOf(after(scanPack(BRAND, { expiry: '2025-03-30' }), taken('1-0-0')))).toEqual([]);
  const plans = [planFor(BRAND, '2025-03-02'), planFor(GENERIC, TODAY)];
  expect(rulesOf(after(patient, slip, brand), [], knowing({ plans }))).toEqual([]);
  expect(rulesOf(after(scanPack(BRAND, { lot: 'AB-13' })), [], { recalls })).toEqual([]);
  expect(
    rulesOf(after(scanPack(BRAND, { lot: 'AB-12' })), [], { recalls: [{ ...recalls[0]!, lifted: true }] }),
  ).toEqual([]);
});

test('with a known dose, a refill is early only while more than a week of supply is left', () => {
  const supplied = (day: string): Supply[] =>
    givenOn(day).map((each) => ({ ...each, dosage: readDosage('1') }));
  expect(rulesOf(after(patient, slip, brand), supplied('2025-02-11'))).toEqual(['recentIngredient']);
  expect(rulesOf(after(patient, slip, brand), supplied('2025-02-10'))).toEqual([]);
});

test('a chronic exemption allows three packs, and six once the medicine has been in use for six months', () => {
  const chronic = (count: number): Visit =>
    after(patient, scanSlip(NRE, { exemption: { ...E02, code: '0A31' } }), ...Array<Step>(count).fill(brand));
  expect(rulesOf(chronic(3))).toEqual([]);
  expect(rulesOf(chronic(4), givenOn('2024-12-01'))).toEqual(['overPackLimit']);
  expect(rulesOf(chronic(6), givenOn('2024-08-01'))).toEqual([]);
  expect(rulesOf(chronic(7), givenOn('2024-08-01'))).toEqual(['overPackLimit']);
});
