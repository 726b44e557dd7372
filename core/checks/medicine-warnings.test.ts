import { expect, test } from 'vitest';
import type { Product } from '../catalog/product';
import { italy } from '../countries/italy/italy';
import { readDosage } from '../medicines/dosage';
import { listedPack } from '../testing/invented-packs';
import { changeLine } from '../testing/sample-corrections';
import {
  BRAND,
  copyFromSlip,
  dossierAnswers,
  forPatient,
  GENERIC,
  NSAID,
  onLastItem,
  productOf,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
  visitAfter,
  type Step,
} from '../testing/sample-visits';
import { editItem } from '../visit/edits';
import { moveLine } from '../visit/placing';
import { suppliesOf, type Supply } from '../visit/supply';
import { dosageOf, linesOf, placementsOf, type Prescribed } from '../visit/visit';
import { warningText } from '../wording/problems';
import { WORDS } from '../wording/words';
import { warningsFor } from './warnings';

const TODAY = '2025-03-03';
const [patient, slip, second] = [
  forPatient(samplePatient(1)),
  scanSlip(sampleNre(1)),
  scanSlip(sampleNre(2)),
];
const paper = (regime: 'once' | 'repeatable' | 'emergency', issuedOn: string | null = TODAY): Step =>
  scanSlip('paper', { scheme: 'local', regime, issuedOn });
const scan = (product: Product): Step => scanPack(product.code, { product, listed: true });
const doctorWrote = (prescribed: Prescribed | Product): Step[] => [
  patient,
  slip,
  dossierAnswers(BRAND),
  onLastItem((visit, { id }) =>
    editItem(visit, id, (item) => ({
      ...item,
      packs: 1,
      prescribed: 'kind' in prescribed ? prescribed : { kind: 'pack', product: prescribed },
    })),
  ),
];

const warningsOf = (steps: Step[], earlier: Supply[] = []) =>
  warningsFor(visitAfter(...steps), { ...italy, today: TODAY, earlier });
const rulesOf = (...args: Parameters<typeof warningsOf>): string[] =>
  warningsOf(...args).map(({ rule, level }) => `${level} ${rule}`);
const saidOf = (steps: Step[]): string[] => warningsOf(steps).map((each) => warningText(each, WORDS.it.it));

const [norvasc, stronger] = [productOf(BRAND), productOf('027428022')];
const simvastatin = listedPack('SIMVEX*28 cpr 20 mg', 'Simvastatina');
const sleeping = listedPack('DORMEX*20 cpr 1 mg', 'Lorazepam', { ssnClass: undefined });
const patch = listedPack('FENTEX*3 cerotti transdermici 25 mcg/ora', 'Fentanil');
const ampoules = listedPack('MORFEX*5 fiale SC IM 10 mg', 'Morfina cloridrato');
const triplicate = listedPack('ATTENTEX*30 cpr 10 mg', 'Metilfenidato', { supply: 'RMR' });
const hospital = listedPack('VIREX*30 cpr', 'Abacavir', { ssnClass: 'H' });
const collected: Step = (visit) => ({
  ...visit,
  collectedBy: 'Ugo Prova',
  collectorDocument: 'CI CA00000AA',
});

test('another strength stays beside what was prescribed, whichever came first', () => {
  const said = ['Dosaggio diverso: prescritto 5 mg, letto 10 mg.'];
  expect(saidOf([...doctorWrote(norvasc), scan(stronger)])).toEqual(said);
  expect(saidOf([patient, slip, scan(stronger), dossierAnswers(BRAND), scan(stronger)])).toEqual(said);
});

test('the right pack takes the wrong one’s place, and the wrong one never takes the right one’s', () => {
  const codes = (...steps: Step[]) =>
    linesOf(visitAfter(...doctorWrote(norvasc), ...steps)).map(({ product }) => product.code);
  expect(codes(scan(stronger), scan(norvasc))).toEqual([BRAND]);
  expect(codes(scan(norvasc), scan(stronger))).toEqual([BRAND, stronger.code]);
});

test('the doctor’s dosage holds for an equivalent, and not for another strength', () => {
  const dosed = onLastItem((visit, { id }) =>
    editItem(visit, id, (item) => ({ ...item, original: { ...item.original!, dosage: readDosage('1') } })),
  );
  const perDay = (product: Product) => {
    const [{ line, item }] = placementsOf(visitAfter(...doctorWrote(norvasc), dosed, scan(product)));
    return dosageOf(line, item)?.perDay;
  };
  expect([productOf(GENERIC), stronger].map(perDay)).toEqual([1, undefined]);
});

const movedToTheItem = onLastItem((visit, { id }, newId) =>
  moveLine(visit, visit.overTheCounter[0]!.id, { kind: 'item', id }, newId),
);
const plain = listedPack('GLICEX*30 cpr 500 mg', 'Metformina');

test.each<[string, Step[], string[]]>([
  [
    'another form',
    [
      ...doctorWrote(plain),
      scan(listedPack('GLICEX UNIDIE*30 cpr 500 mg rilascio prolungato', 'Metformina')),
    ],
    ['override otherForm'],
  ],
  [
    'a combination',
    [...doctorWrote(plain), scan(listedPack('DUEX*56 cpr', 'Sitagliptin/metformina'))],
    ['override otherMedicine'],
  ],
  [
    'another medicine',
    [...doctorWrote(norvasc), scan(simvastatin)],
    ['override nothingForPrescription', 'override needsPrescription'],
  ],
  [
    'another medicine moved to the item, with no groups to go by',
    [...doctorWrote(plain), scan(simvastatin), movedToTheItem],
    ['override otherMedicine'],
  ],
  [
    'the doctor’s words and another strength',
    [...doctorWrote({ kind: 'text', name: 'Amlodipina 5 mg compresse' }), scan(stronger)],
    ['override otherStrength'],
  ],
  [
    'the doctor’s words without a strength',
    [...doctorWrote({ kind: 'text', name: 'amlodipina' }), scan(stronger)],
    ['note notCompared'],
  ],
  [
    'the doctor’s words and that strength',
    [...doctorWrote({ kind: 'text', name: 'Amlodipina 10 mg' }), scan(stronger)],
    [],
  ],
  [
    'a group’s name and another strength',
    [
      ...doctorWrote({ kind: 'group', group: 'DOB', name: "AMLODIPINA 5MG 28 UNITA' USO ORALE" }),
      scan(stronger),
    ],
    ['override otherStrength'],
  ],
  [
    'an equivalent with AIFA’s advice',
    [...doctorWrote(norvasc), scan({ ...productOf(GENERIC), note: 'Vedi precisazioni del 1 marzo' })],
    ['note listAdvises'],
  ],
  [
    'the prescribed pack with that advice',
    [
      ...doctorWrote({ ...norvasc, note: 'Vedi precisazioni' }),
      scan({ ...norvasc, note: 'Vedi precisazioni' }),
    ],
    [],
  ],
  [
    'two statins on two slips',
    [patient, slip, scanPack(STATIN), second, scan(simvastatin)],
    ['override duplicateClass'],
  ],
  [
    'a brand and its generic on two slips',
    [patient, slip, scan(norvasc), second, scanPack(GENERIC)],
    ['override duplicateIngredient'],
  ],
  [
    'two strengths on one slip',
    [patient, slip, scan(norvasc), scan(stronger)],
    ['override duplicateIngredient'],
  ],
  ['one pack on two slips', [patient, slip, scan(norvasc), second, scan(norvasc)], ['note prescribedTwice']],
  ['two lots of one pack', [scanPack(NSAID, { lot: 'A' }), scanPack(NSAID, { lot: 'B' })], []],
  ['a listed pack with no prescription', [scan(simvastatin)], ['override needsPrescription']],
  ['a listed pack that the register frees', [scan({ ...simvastatin, supply: 'SOP' })], []],
  ['a controlled drug in no class list', [scan(sleeping)], ['override needsPrescription']],
  ['class H on a slip', [patient, slip, scan(hospital)], ['override hospitalOnly']],
  [
    'class H on a private prescription, without the register',
    [patient, paper('once'), scan(hospital)],
    ['override hospitalOnly'],
  ],
  [
    'class H that the register lets be sold privately',
    [patient, paper('once'), scan({ ...hospital, supply: 'RNRL' })],
    [],
  ],
  [
    'a pack for hospitals alone',
    [patient, paper('once'), scan({ ...simvastatin, supply: 'OSP' })],
    ['override hospitalOnly'],
  ],
  [
    'a one-time pack on a repeatable prescription',
    [patient, paper('repeatable'), scan({ ...simvastatin, supply: 'RNR' })],
    ['override notRepeatable'],
  ],
  ['patches on a slip', [patient, slip, scan(patch)], []],
  ['patches on a private prescription', [patient, paper('once'), scan(patch)], ['note collectorAdvised']],
  [
    'a benzodiazepine in an emergency',
    [patient, paper('emergency'), scan(sleeping)],
    ['override controlledEmergency'],
  ],
  [
    'three packs of a benzodiazepine on its thirtieth day',
    [patient, paper('repeatable', '2025-02-01'), ...Array(3).fill(scan(sleeping))],
    [],
  ],
  [
    'a benzodiazepine on its thirty-first day',
    [patient, paper('repeatable', '2025-01-31'), scan(sleeping)],
    ['override prescriptionExpired'],
  ],
  [
    'a fourth pack of it',
    [patient, paper('repeatable'), ...Array(4).fill(scan(sleeping))],
    ['override overPackLimit'],
  ],
  [
    'four packs that the doctor prescribed',
    [patient, paper('repeatable'), ...Array(4).fill(scan(sleeping)), copyFromSlip({ packs: 4 })],
    [],
  ],
  [
    'four packs of another medicine, after five months',
    [patient, paper('repeatable', '2024-10-01'), ...Array(4).fill(scan(simvastatin))],
    [],
  ],
  [
    'section A by the register',
    [patient, paper('once'), scan(triplicate)],
    ['note controlledForm', 'override collectorNeeded'],
  ],
  ['section A by inference', [patient, slip, scan(ampoules)], ['note collectorAdvised']],
  [
    'section A with who collected it',
    [patient, paper('once'), scan(triplicate), collected],
    ['note controlledForm'],
  ],
  [
    'section A on an electronic prescription, not for pain',
    [patient, slip, scan(triplicate), collected],
    ['note controlledForm'],
  ],
  [
    'section A for sixty days',
    [patient, paper('once'), scan(triplicate), changeLine({ dosage: readDosage('0,5') }), collected],
    ['note controlledForm', 'override controlledTooLong'],
  ],
  [
    'two of section A',
    [patient, paper('once'), scan(triplicate), scan(ampoules), collected],
    ['override controlledTooMany', 'note controlledForm', 'note controlledForm'],
  ],
])('%s', (_, steps, expected) => expect(rulesOf(steps)).toEqual(expected));

const grouped = { group: 'AAA', groupName: "ISOSORBIDE MONONITRATO 20MG 50 UNITA' USO ORALE" };
const mononitrate = listedPack('MONEX*50 cpr 20 mg', 'Isosorbide mononitrato', grouped);

test.each<[string, Product, string[]]>([
  ['Norvasc 5 mg', norvasc, []],
  ['norvasc 5', norvasc, []],
  ['Norvasc 5', stronger, ['override otherStrength']],
  ['Norvasc Plus 5 mg', norvasc, ['note notCompared']],
  ['Amlodipina 5 mg sublinguale', norvasc, ['note notCompared']],
  [
    'Amoxicillina/clavulanico 1 g',
    listedPack('CLAVEX*12 cpr 875 mg + 125 mg', 'Amoxicillina/acido clavulanico'),
    [],
  ],
  ['Metformina 500 mg a rilascio prolungato', plain, ['override otherForm']],
  [
    'Lentex 500 mg',
    listedPack('LENTEX*30 cpr 500 mg rilascio prolungato', 'Metformina'),
    ['note notCompared'],
  ],
  ['Isosorbide dinitrato 20 mg', mononitrate, ['override otherForm']],
  [grouped.groupName, mononitrate, []],
  [grouped.groupName.replace('50', '30'), mononitrate, ['override outsideGroup']],
])('the words "%s" against pack %#', (name, product, expected) => {
  expect(rulesOf([...doctorWrote({ kind: 'text', name }), scan(product)])).toEqual(expected);
});

test('a benzodiazepine’s earlier packs count, and date a prescription that has no date', () => {
  const record = sampleRecord(
    'earlier',
    patient,
    paper('repeatable', null),
    ...Array(3).fill(scan(sleeping)),
  );
  const on = (day: string): Supply[] =>
    suppliesOf({ record, amendments: [] }).map((each) => ({ ...each, at: `${day}T10:00:00+01:00` }));
  const again = [patient, paper('repeatable', null), scan(sleeping)];
  expect(rulesOf(again, on('2025-02-10'))).toEqual(['override overPackLimit']);
  expect(rulesOf(again, on('2025-01-10'))).toEqual([
    'override prescriptionExpired',
    'override overPackLimit',
  ]);
});

test('ten repeats of a benzodiazepine in the dossier still allow three packs', () => {
  const repeated = onLastItem((visit, { id }) =>
    editItem(
      { ...visit, prescriptions: [{ ...visit.prescriptions[0]!, regime: 'repeatable' }] },
      id,
      (item) => ({
        ...item,
        packs: 10,
        original: {
          ...item.original!,
          resource: { ...item.original!.resource, dispenseRequest: { numberOfRepeatsAllowed: 9 } },
        },
      }),
    ),
  );
  const after = (packs: number) =>
    rulesOf([...doctorWrote(sleeping), repeated, ...Array(packs).fill(scan(sleeping))]);
  expect([after(3), after(4)]).toEqual([[], ['override overPackLimit']]);
});

test('no doctor can extend a controlled drug’s thirty days', () => {
  const until = (product: Product) =>
    italy.validUntil({
      ...visitAfter(patient, slip, scan(product)).prescriptions[0]!,
      issuedOn: TODAY,
      validUntil: '2025-09-03',
    });
  expect([patch, simvastatin].map(until)).toEqual(['2025-04-02', '2025-09-03']);
});
