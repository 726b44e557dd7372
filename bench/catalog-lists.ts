import { REGISTER_LINES, TRANSPARENCY_LINES } from '../core/catalog/list-fixtures';
import type { Product } from '../core/catalog/product';
import { isValidAic } from '../core/catalog/aic';
import { INTERACTION_LEVELS } from '../core/medicines/interactions/interaction-list';
import { seededRandom } from '../core/practice/seeded-random';

// Invented medicines in the layouts and at the sizes of AIFA's lists. The same count gives the same packs.

export interface InventedPack {
  code: string;
  name: string;
  pack: string;
  ingredient: string;
  holder: string;
  atc: string;
}

const SYLLABLES = 'ba ce di fo gu la me ni po ra se ti vo za cor lin mab pra sar tan xi flu ome ator'.split(
  ' ',
);
const FORMS = [
  'COMPRESSE RIVESTITE CON FILM',
  'CAPSULE RIGIDE',
  'COMPRESSE',
  'GRANULATO PER SOLUZIONE ORALE',
];
const WRAPPINGS = ['BLISTER PVC/AL', 'BLISTER AL/AL', 'FLACONE HDPE', 'BLISTER PVC/PVDC/AL', 'BUSTINA'];
const PACKS_PER_MEDICINE = 12;

export function inventPacks(count: number): InventedPack[] {
  const random = seededRandom(1);
  const upTo = (limit: number): number => Math.floor(random() * limit);
  const oneOf = (choices: string[]): string => choices[upTo(choices.length)] ?? '';
  const word = (syllables: number): string =>
    Array.from({ length: syllables }, () => oneOf(SYLLABLES))
      .join('')
      .toUpperCase();
  const ingredients = Array.from({ length: 2500 }, () => word(5));
  const holders = Array.from({ length: 900 }, () => word(3));
  const packs: InventedPack[] = [];
  for (let medicine = 50_000; packs.length < count; medicine++) {
    const [ingredient, holder] = [oneOf(ingredients), oneOf(holders)];
    const name = random() < 0.5 ? word(4) : `${ingredient} ${holder}`;
    const atc = `${oneOf([...'ACJLMNR'])}0${upTo(10)}${oneOf([...'ABC'])}${oneOf([...'ABC'])}0${upTo(10)}`;
    for (let size = 1; size <= PACKS_PER_MEDICINE; size++) {
      const stem = String(medicine * 100 + size).padStart(8, '0');
      const code = [...'0123456789'].map((digit) => stem + digit).find(isValidAic) ?? '';
      const pack = `${5 * (1 + upTo(100))} MG ${oneOf(FORMS)}- ${2 * (1 + upTo(50))} DOSI IN ${oneOf(WRAPPINGS)}`;
      packs.push({ code, name, pack, ingredient, holder: `${holder} S.P.A.`, atc });
    }
  }
  return packs.slice(0, count);
}

export function transparencyCsv(packs: InventedPack[]): string {
  const rows = packs.map(({ code, name, pack, ingredient, holder, atc }, index) => {
    const group = (36 ** 2 * 10 + (index % 1000)).toString(36).toUpperCase();
    return [
      ingredient,
      "28 UNITA'",
      atc,
      Number(code),
      name,
      pack,
      holder,
      '3,74 €',
      '5,53 €',
      '1,79 €',
      '',
      group,
    ].join(';');
  });
  return [TRANSPARENCY_LINES[0], ...rows].join('\r\n');
}

export function registerCsv(packs: InventedPack[]): string {
  const rows = packs.map(({ code, name, pack, ingredient, holder, atc }) => {
    const [medicine, size] = [code.slice(0, 6), code.slice(6)];
    const link = `https://stampati.invalid/banca-dati-dei-farmaci/1.0.0/organizzazione/1234/farmaci/${medicine}/stampati?ts=`;
    return [
      code,
      medicine,
      size,
      name,
      pack,
      1234,
      holder,
      'Autorizzata',
      'Procedura di Mutuo riconoscimento',
      'Compressa',
      atc,
      ingredient,
      'Medicinali soggetti a prescrizione medica',
      `${link}FI`,
      `${link}RCP`,
    ]
      .map((cell) => `"${cell}"`)
      .join(';');
  });
  return [REGISTER_LINES[0], ...rows].join('\n');
}

const PAIRS = 3000;

/** As many pairs as ANSM's thesaurus has entries. One side in three is an ATC subgroup. */
export function interactionsCsv(packs: InventedPack[]): string {
  const random = seededRandom(2);
  const side = (): string => {
    const { ingredient = '', atc = '' } = packs[Math.floor(random() * packs.length)] ?? {};
    return random() < 1 / 3 ? atc.slice(0, 5) : ingredient;
  };
  const rows = Array.from({ length: PAIRS }, (_, at) =>
    [side(), side(), INTERACTION_LEVELS[at % INTERACTION_LEVELS.length], `Effetto inventato ${at}`].join(';'),
  );
  return ['a;b;level;effect', ...rows].join('\n');
}

const MEDICINES_TYPED = 20;

/** Each beginning of a name and strength, one medicine in four with two letters swapped. */
export function keystrokes(products: Product[]): string[] {
  const step = Math.floor(products.length / MEDICINES_TYPED);
  return products
    .filter((_, position) => position % step === 0)
    .flatMap(({ name, pack }, index) => {
      const typed = `${index % 4 === 0 ? name.replace(/^(..)(.)(.)/, '$1$3$2') : name} ${parseInt(pack ?? '', 10)}`;
      return Array.from(typed, (_, at) => typed.slice(0, at + 1).toLowerCase());
    });
}
