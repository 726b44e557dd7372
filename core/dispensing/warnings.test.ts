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
  type Step,
} from '../testing/sample-visits';
import { correctionOf } from './amendment';
import { editItem, override } from './edits';
import { recordOf } from './record';
import { suppliesOf, withdrawn, type Supply } from './supply';
import { newVisit, type Exemption, type Visit } from './visit';
import { blocks, warningsFor, type Rule, type Warning } from './warnings';

const TODAY = '2025-03-03';
const NRE = sampleNre(1);
const [patient, slip, brand] = [forPatient(samplePatient(1)), scanSlip(NRE), scanPack(BRAND)];
const E02: Exemption = { code: 'E02', status: 'active', start: null, end: null };

function after(...steps: Step[]): Visit {
  let count = 0;
  return steps.reduce(
    (visit, step) => step(visit, () => `id${count++}`),
    newVisit('visit', `${TODAY}T09:00:00+01:00`),
  );
}

const warningsOf = (visit: Visit, earlier: Supply[] = []): Warning[] =>
  warningsFor(visit, { ...italy, today: TODAY, earlier });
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

const CASES: Record<Rule, [Warning['level'], Step[], Supply[]?]> = {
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
    [patient, slip, brand, substitute(STATIN, { type: 'equivalent', reason: 'other' })],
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
  nothingForPrescription: ['note', [patient, slip, brand, scanSlip(sampleNre(2))]],
  partlyFilled: ['note', [patient, slip, dossierAnswers(BRAND), brand]],
  flawedPrescription: ['note', [patient, slip, dossierAnswers(BRAND, false), brand, brand]],
  unlisted: ['note', [scanPack('099999011')]],
  recentIngredient: ['override', [patient, scanPack(GENERIC)], givenOn('2025-02-17')],
};

test.each(Object.entries(CASES))('%s is raised, and alone', (rule, [level, steps, earlier]) => {
  expect(warningsOf(after(...steps), earlier)).toMatchObject([{ rule, level }]);
});

test.each<[string, Step[], Supply[]?]>([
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
  ['a refill after fifteen days', [patient, brand], givenOn('2025-02-16')],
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
