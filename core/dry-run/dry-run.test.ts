import { describe, expect, test } from 'vitest';
import { firstEditionOf } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { isValidAic } from '../catalog/aic';
import { fixedCatalog } from '../catalog/fixed-catalog';
import { belgianCases } from '../practice/belgian-cases';
import { PRACTICES } from '../practice/practices';
import {
  BRAND,
  codiceFiscaleOf,
  doctorsRequest,
  GENERIC,
  PAINKILLER,
  sampleNre,
  samplePatient,
  STATIN,
} from '../testing/sample-visits';
import { FIRST_LANGUAGE } from '../wording/languages';
import { WORDS } from '../wording/words';
import { dryRun } from './dry-run';
import { readTrial } from './trial';

const patient = samplePatient(999);
const [CARD, NRE] = [patient.id, sampleNre(1)];
const today = '2025-03-03';
const request = { ...doctorsRequest(NRE, codiceFiscaleOf(patient), BRAND), id: 'r1' };
const validators = { it: await loadValidator('it-0.1.1'), be: await loadValidator('be-1.1.0') };

async function run(visit, validator = validators[visit.country ?? 'it']) {
  const trial = readTrial({ today, ...visit }).value;
  const { country } = trial;
  const result = await dryRun(trial, {
    catalog: fixedCatalog([{ kind: 'sample', listDate: null, products: [...PRACTICES[country].packs] }]),
    rules: { edition: firstEditionOf(country), pack: null },
    validator,
    words: WORDS[FIRST_LANGUAGE[country]][country],
    now: new Date(),
  });
  return result.ok ? result.value : result.error;
}

const rulesOf = ({ warnings }) => warnings.map(({ rule, level }) => `${level} ${rule}`);

test('a routine dispense gives its line, its charges and a valid Bundle', async () => {
  const report = await run({ dossier: [request], scans: [CARD, NRE, GENERIC, GENERIC] });
  expect(report).toMatchObject({
    canConfirm: true,
    warnings: [],
    lines: [
      {
        code: GENERIC,
        packs: 2,
        prescription: NRE,
        substitution: { type: 'equivalent', reason: 'brand-to-generic' },
        dosage: { text: '1 compressa al giorno', perDay: 1 },
      },
    ],
    charges: { ticketCents: 400, differenceCents: 0, totalCents: 400 },
  });
  expect(JSON.stringify(report.bundle)).toContain(`"whenHandedOver":"${today}T12:00:00`);
  const { issue } = await validators.it.validate(report.bundle);
  expect(issue.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('lines keep the order of their scans, whatever the order of the prescription', async () => {
  const dossier = [request, { ...doctorsRequest(NRE, codiceFiscaleOf(patient), STATIN), id: 'r2' }];
  const { lines } = await run({ dossier, scans: [CARD, NRE, '026851016', STATIN, BRAND, STATIN] });
  expect(lines.map(({ code, prescription }) => [code, prescription])).toEqual([
    ['026851016', null],
    [STATIN, NRE],
    [BRAND, NRE],
  ]);
});

test('says which prescriptions it found in the dossier', async () => {
  const { prescriptions } = await run({
    dossier: [request],
    scans: [CARD, NRE, BRAND, sampleNre(2), STATIN],
  });
  expect(prescriptions).toEqual([
    { id: NRE, inDossier: true },
    { id: sampleNre(2), inDossier: false },
  ]);
});

test('the same visit gives the same Bundle, and another visit other identifiers', async () => {
  const [first, again, other] = await Promise.all(
    [BRAND, BRAND, GENERIC].map((code) => run({ scans: [CARD, NRE, code] })),
  );
  expect(again).toEqual(first);
  expect(other.bundle.identifier).not.toEqual(first.bundle.identifier);
});

describe('cannot be confirmed', () => {
  test.each([
    [[CARD, NRE, BRAND], 'amlodipina'],
    [[PAINKILLER], 'Tachipirina'],
  ])('against an allergy, scanned as %j', async (scans, name) => {
    expect(await run({ allergies: [`lattosio, ${name}`], scans })).toMatchObject({
      canConfirm: false,
      warnings: [
        { rule: 'allergy', level: 'override', code: scans.at(-1), message: expect.stringContaining(name) },
        { rule: 'allergyUnread', level: 'note', message: expect.stringContaining('«lattosio»') },
      ],
    });
  });

  test.each([
    [
      'stop notSubstitutable',
      { dossier: [{ ...request, substitution: { allowedBoolean: false } }], scans: [CARD, NRE, GENERIC] },
    ],
    ['override prescriptionExpired', { today: '2025-06-01', dossier: [request], scans: [CARD, NRE, BRAND] }],
    ['stop packExpired', { scans: [`01080999990000181724033110L1<GS>716${BRAND}`] }],
    ['stop noPatient', { scans: [NRE, BRAND] }],
    ['stop incompleteScan', { scans: [CARD, '0500A', BRAND] }],
    ['stop noPacks', { scans: [CARD, NRE] }],
    ['stop noPacks', { scans: [] }],
  ])('%s', async (rule, visit) => {
    const report = await run(visit);
    expect(report.canConfirm).toBe(false);
    expect(rulesOf(report)).toContain(rule);
  });

  test("against a profile's rule, with its path", async () => {
    const issue = [{ severity: 'error', code: 'required', diagnostics: 'No', expression: ['Bundle.type'] }];
    const report = await run({ scans: [CARD, NRE, BRAND] }, { validate: async () => ({ issue }) });
    expect(report).toMatchObject({
      canConfirm: false,
      warnings: [{ rule: 'profile', expression: 'Bundle.type' }],
    });
  });
});

test('a scan that the counter turns away is named, and stops nothing', async () => {
  const matrix = `01080999990000181728033110L1<GS>21S1<GS>716${BRAND}`;
  expect(await run({ scans: ['027428011', 'x'.repeat(5000), matrix, matrix] })).toMatchObject({
    canConfirm: true,
    warnings: [
      { rule: 'unreadableScan', level: 'note', scan: 0 },
      { rule: 'unreadableScan', scan: 1, message: expect.stringContaining('4.096') },
      { rule: 'scannedTwice', scan: 3 },
    ],
    lines: [{ packs: 1, lot: 'L1' }],
    bundle: null,
  });
});

test('what is not known is null', async () => {
  const scans = [CARD, '9990A4000000001', '000590012'];
  expect(await run({ scans })).toMatchObject({
    warnings: [{ rule: 'unlisted', message: expect.stringMatching(/^000590012: /) }],
    lines: [{ name: null, dosage: null, substitution: null }],
    charges: { ticketCents: null, differenceCents: null, totalCents: null },
  });
  expect(await run({ scans, region: '050' })).toMatchObject({ charges: { ticketCents: 200 } });
});

test('two patients, or more lines than a visit may have, are no one visit', async () => {
  expect(await run({ scans: [CARD, BRAND, 'TSTPRV80A41Z99VX', BRAND] })).toMatch(
    /^"scans\[2]" is a second patient/,
  );
  const codes = Array.from({ length: 1100 }, (_, at) => `0${50_000_000 + at}`).filter(isValidAic);
  expect(await run({ scans: codes })).toBe('"scans[100]" goes over the limit of 100 lines in a visit.');
});

test('a Belgian visit is judged by its own rules, in French', async () => {
  const [
    {
      patient: { id },
      slip,
      packs,
    },
  ] = belgianCases(today);
  const scans = [id, slip, packs[0].scan];
  expect(await run({ country: 'be', scans })).toMatchObject({
    canConfirm: true,
    lines: [{ prescription: slip }],
    charges: { totalCents: null },
    bundle: { resourceType: 'Bundle' },
  });
  expect(await run({ country: 'be', scans: scans.slice(1) })).toMatchObject({
    warnings: [{ rule: 'noPatient', message: WORDS.fr.be.warnings.noPatient }, { rule: 'profile' }],
  });
});

test('names the patient and the packs that a scan took off the visit', async () => {
  const first = 'SMPLGU55C14Z999A';
  const { warnings, lines } = await run({ scans: [first, CARD, NRE, BRAND, BRAND, GENERIC] });
  expect(lines).toMatchObject([{ code: GENERIC, packs: 1 }]);
  expect(warnings.filter(({ scan }) => scan !== undefined)).toMatchObject([
    { rule: 'patientReplaced', level: 'note', scan: 1, message: expect.stringContaining(first) },
    { rule: 'packReplaced', scan: 5, message: expect.stringContaining('2 × NORVASC') },
  ]);
});

test.each([
  [{ status: 'active', period: { start: '2020-01-01', end: today } }, true],
  [{ status: 'cancelled' }, false],
  [{ status: 'entered-in-error' }, false],
  [{ status: 'active', period: { end: '2024-12-31' } }, false],
  [{ status: 'active', period: { start: '2025-03-04' } }, false],
])('an exemption in a Coverage with %j holds: %s', async (members, holds) => {
  const exception = [
    { type: { coding: [{ code: '048' }] }, period: { start: '2021-01-01', end: '2030-01-01' } },
  ];
  const coverage = { resourceType: 'Coverage', id: 'c1', costToBeneficiary: [{ exception }], ...members };
  const insured = { ...request, insurance: [{ reference: 'Coverage/c1' }] };
  const report = await run({ dossier: [insured, coverage], scans: [CARD, NRE, GENERIC, GENERIC] });
  expect(rulesOf(report)).toEqual(holds ? [] : ['override exemptionNotValid']);
  expect(report.charges.ticketCents).toBe(holds ? 0 : 400);
});

test('says what it checked, and what it could not', async () => {
  const said = async (visit) => (await run(visit)).checks.map(({ subject, state }) => `${state} ${subject}`);
  const fromDossier = await said({
    allergies: ['penicillina'],
    dossier: [request],
    scans: [CARD, NRE, BRAND],
  });
  expect(fromDossier).toEqual(
    expect.arrayContaining([
      'checked prescription',
      'checked validity',
      'checked allergies',
      'unchecked interactions',
    ]),
  );
  expect(fromDossier).not.toContain('unchecked prescription');
  const onPaper = await said({ scans: [CARD, NRE, BRAND] });
  expect(onPaper).toEqual(
    expect.arrayContaining(['unchecked prescription', 'unchecked validity', 'unchecked allergies']),
  );
  expect(onPaper).not.toContain('checked prescription');
});
