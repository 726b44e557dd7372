import { expect, test } from 'vitest';
import { newTerms } from '../care/scheme';
import { fixedCatalog } from '../catalog/fixed-catalog';
import { decodeList, encodeList } from '../catalog/list-document';
import type { Product } from '../catalog/product';
import { readList } from '../catalog/read-list';
import { italy } from '../countries/italy/italy';
import { readDosage } from '../medicines/dosage';
import { INVENTED_CLASSES, INVENTED_THESAURUS } from '../testing/invented-interactions';
import { listedPack } from '../testing/invented-packs';
import { forPatient, samplePatient, sampleRecord, scanPack, visitAfter } from '../testing/sample-visits';
import { suppliesOf } from '../visit/supply';
import { warningText } from '../wording/problems';
import { WORDS } from '../wording/words';
import { interactionWarnings } from './interaction-warnings';
import { checkInteractions, therapyOf } from './therapy';

const TODAY = '2025-03-03';
const patient = forPatient(samplePatient(1));
const pack = (ingredient: string, form = '30 cpr'): Product =>
  listedPack(`${ingredient.toUpperCase()}*${form}`, ingredient);
const scan = (product: Product) => scanPack(product.code, { product, listed: true });

async function read(text: string, name = 'list') {
  const reading = await readList(new TextEncoder().encode(text), name);
  return reading.ok
    ? { ...reading.value, list: decodeList(encodeList(reading.value.list)).value }
    : reading.error;
}

const thesaurus = (await read(INVENTED_THESAURUS, 'thesaurus_2024-05-01.json')).list;
const classes = (await read(INVENTED_CLASSES)).list;

async function warningsOf(products: Product[], remembered = {}, lists = [thesaurus, classes]) {
  const visit = visitAfter(patient, ...products.map(scan));
  const therapy = therapyOf(visit, { earlier: [], scheme: [], profile: null, ...remembered }, TODAY);
  const interactions = await checkInteractions(therapy, fixedCatalog(lists));
  return [...interactionWarnings(visit, { ...italy, today: TODAY, earlier: [], interactions })];
}

const saidOf = async (...args: Parameters<typeof warningsOf>) =>
  (await warningsOf(...args)).map((each) => `${each.rule}: ${warningText(each, WORDS.en.it)}`);

const [statin, macrolide, warfarin] = [
  pack('Ezetimibe/simvastatina'),
  pack('Claritromicina'),
  pack('Warfarin sodico'),
];

test.each([
  [
    [pack('Simvastatina'), macrolide],
    ['interaction: Interaction with SIMVASTATINA, in this visit: contraindicated.'],
  ],
  [
    [warfarin, pack('Dexibuprofene')],
    ['interaction: Interaction with WARFARIN SODICO, in this visit: not recommended.'],
  ],
  [
    [warfarin, pack('Diclofenac', 'gel 1%')],
    [expect.stringMatching(/^interactionNotice: .*not recommended, but this use is local/)],
  ],
  [
    [warfarin, pack('Acido acetilsalicilico')],
    [expect.stringMatching(/^interaction: .*contraindicated in some cases/)],
  ],
  [[pack('Lercanidipina'), macrolide], [expect.stringMatching(/^interaction: .*not recommended/)]],
  [[pack('Amlodipina'), macrolide], [expect.stringMatching(/^interactionNotice: .*needs precautions\.$/)]],
  [[pack('Ibuprofene'), pack('Diclofenac')], [expect.stringMatching(/^interaction: /)]],
  [[pack('Ibuprofene'), pack('Ibuprofene', '12 bust')], []],
  [[pack('Amlodipina'), warfarin], []],
  [[pack('Lovastatina')], []],
  [
    [pack('Lovastatina'), macrolide],
    ['interactionNotCovered: Not covered by the list of interactions: lovastatina.'],
  ],
  [
    [listedPack('IGNOTO', null), macrolide],
    ['interactionNotCovered: Not covered by the list of interactions: IGNOTO.'],
  ],
])('pair %#', async (products, expected) => expect(await saidOf(products)).toEqual(expected));

test('a pair that is listed both ways is told once, in its source’s words, with each condition and the edition', async () => {
  const [{ interaction }] = await warningsOf([warfarin, pack('Acido acetilsalicilico')]);
  expect(interaction).toMatchObject({
    source: expect.stringContaining('ANSM'),
    edition: '2024-05-01',
    findings: [
      {
        effect: 'Texte de test : saignement.',
        gradings: [
          { said: 'CONTRE-INDICATION', condition: 'avec des doses fortes de test' },
          { said: 'A prendre en compte', condition: 'avec des doses faibles' },
        ],
      },
    ],
  });
});

test('the scheme and what is still in supply count, and what has run out or been stopped does not', async () => {
  const given = (day: string, product: Product, dose?: string) =>
    suppliesOf({ record: sampleRecord('earlier', patient, scan(product)), amendments: [] }).map((each) => ({
      ...each,
      at: `${day}T10:00:00+01:00`,
      dosage: dose ? readDosage(dose) : null,
    }));
  const grave = async (now: Product, remembered) =>
    (await saidOf([now], remembered)).filter((text) => text.startsWith('interaction:'));
  const line = newTerms({ kind: 'text', name: 'simvastatina 20 mg' }, '2025-01-01');
  expect(await grave(macrolide, { scheme: [line] })).toEqual([
    expect.stringContaining('on the medication scheme'),
  ]);
  expect(await grave(macrolide, { scheme: [{ ...line, end: '2025-02-01' }] })).toEqual([]);
  expect(await grave(macrolide, { earlier: given('2025-02-02', statin, '1') })).toEqual([
    expect.stringContaining('dispensed on 02/02/2025'),
  ]);
  expect(await grave(macrolide, { earlier: given('2025-02-01', statin, '1') })).toEqual([]);
  expect(await grave(macrolide, { earlier: given('2025-01-01', statin) })).toHaveLength(1);
  expect(await grave(statin, { earlier: given('2025-01-01', macrolide) })).toEqual([]);
});

test('a thesaurus without its classes says so', async () => {
  const found = await warningsOf([pack('Simvastatina'), macrolide], {}, [thesaurus]);
  expect(found.map(({ rule }) => rule)).toEqual(['interactionClassesMissing']);
});

test('a table of substances and ATC codes serves as well, and a row that cannot be read is named', async () => {
  const { list, rejected } = await read(
    [
      'Sostanza A;Sostanza B;Livello;Effetto;Fonte;Edizione',
      'c10aa;clarithromycin;Controindicata;Miopatia;Banca dati di prova;01/02/2025',
      'warfarin;M01A;3;Emorragia;;',
    ].join('\n'),
  );
  expect(rejected).toEqual([{ line: 3, code: 'bad-level', value: '3' }]);
  expect(await warningsOf([pack('Ezetimibe/atorvastatina'), macrolide], {}, [list])).toMatchObject([
    { rule: 'interaction', interaction: { source: 'Banca dati di prova', edition: '2025-02-01' } },
    { rule: 'interactionNotCovered', facts: { text: 'ezetimibe' } },
  ]);
});

test('a table may name a class or a combination, and keeps the names that stand for nothing in view', async () => {
  const { list } = await read(
    'a,b,level\nwarfarin,FANS,grave\nwarfarin,trimetoprim/sulfametoxazolo,minor\nCoumadex,litio,minor',
  );
  const rules = async (other: Product) =>
    (await warningsOf([warfarin, other], {}, [list])).map(({ rule }) => rule);
  expect(await rules(pack('Ketorolac'))).toEqual(['interaction']);
  expect(await rules(pack('Sulfametoxazolo'))).toEqual(['interactionNotice']);
  expect(await fixedCatalog([list]).interactions([], 0)).toMatchObject({ unmatched: ['Coumadex'] });
});

test.each([
  [INVENTED_THESAURUS.slice(0, -20), 'bad-json'],
  ['[{"main_drug": "A"}]', 'all-rejected'],
  ['a,b,effect\nx,y,z', 'missing-columns'],
])('a file that is no whole list is refused by its cause: %#', async (text, code) => {
  expect(await read(text)).toMatchObject({ code });
});
