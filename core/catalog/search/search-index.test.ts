import { describe, expect, it } from 'vitest';
import { aPack } from '../list-fixtures';
import { SearchIndex } from './search-index';

const PACKS = {
  combination: [
    '045000011',
    'AMLODIPINA E VALSARTAN TEVA',
    '28 cpr 5 mg + 80 mg',
    'Amlodipina/valsartan',
    'TEVA',
  ],
  brand10: ['027428022', 'NORVASC', '5 cpr 10 mg', 'Amlodipina', 'VIATRIS'],
  brand5: ['027428010', 'NORVASC', '28 cpr 5 mg', 'Amlodipina', 'VIATRIS'],
  byHolder: ['038548044', 'AMLODIPINA', '14 cpr 10 mg', 'Amlodipina', 'TEVA ITALIA'],
  generic: ['038548032', 'AMLODIPINA TEVA', '28 cpr 5 mg', 'Amlodipina', 'TEVA ITALIA'],
  half: ['050000011', 'LASIX', '28 cpr 2,5 mg', 'Furosemide', 'SOCIETÀ ALFA'],
  lookAlike: ['051000011', 'LANIX', '2 fiale 25.000 UI', 'Prova', 'BETA'],
} as const;

const index = await SearchIndex.build(
  Object.values(PACKS).map(([code, name, pack, ingredient, holder]) =>
    aPack(code, { name, pack, ingredient, holder, atc: name === 'LASIX' ? 'C03CA01' : null }),
  ),
);
function found(query: string, limit = 10): (string | undefined)[] {
  const asTyped = index.matches(query, limit, false);
  return (asTyped.length > 0 ? asTyped : index.matches(query, limit, true)).map(
    ({ product }) => Object.entries(PACKS).find(([, pack]) => pack[0] === product.code)?.[0],
  );
}

describe('searching', () => {
  it.each([
    ['a strength before a pack size', 'norvasc 5', ['brand5', 'brand10']],
    ['a strength joined to its unit', '10MG Norv', ['brand10']],
    [
      'a name before a holder, and one ingredient before two',
      'amlodipina teva',
      ['generic', 'combination', 'byHolder'],
    ],
    ['brands by their ingredient', 'amlodipina viatris', ['brand5', 'brand10']],
    ['either decimal separator', '2.5', ['half']],
    ['thousands without their dot', '25000', ['lookAlike']],
    ['an abbreviated form', 'lasix compresse', ['half']],
    ['without accents', 'societa', ['half']],
    ['the start of an ATC code', 'c03c', ['half']],
    ['a code without its zero', '27428010', ['brand5']],
    ['a code as scanners send it', 'A027428010', ['brand5']],
    ['the start of a code', '027428', ['brand5', 'brand10']],
    ['swapped letters', 'nrovasc 10', ['brand10']],
    ['a typo in an unfinished word', 'furis', ['half']],
    ['two typos in a long word', 'forosemyde', ['half']],
    ['no look-alike of a name that exists', 'lasix', ['half']],
    ['no other strength', 'norvasc 6', []],
    ['no neighbour of a code', '027428011', []],
    ['nothing for no words', ' * ', []],
  ])('finds %s', (_, query, expected) => {
    expect(found(query)).toEqual(expected);
  });

  it('keeps the best when limited', () => {
    expect(found('amlo', 2)).toEqual(['generic', 'byHolder']);
    expect(found('amlo', 0)).toEqual([]);
  });
});

describe('a strength in another unit', async () => {
  const packs = [
    '8 cpr 1 g',
    '8 cpr 1.000 mg',
    '8 cpr 500 mg',
    '8 cpr 1 mg',
    '8 cpr 0,25 mg',
    '8 cpr 250 µg',
  ];
  const masses = await SearchIndex.build(packs.map((pack, at) => aPack(`9${at}`, { pack })));

  it.each([
    ['1000', ['8 cpr 1.000 mg', '8 cpr 1 mg', '8 cpr 1 g']],
    ['1000 mg', ['8 cpr 1.000 mg', '8 cpr 1 g']],
    ['1g', ['8 cpr 1 g', '8 cpr 1.000 mg']],
    ['0,5 g', ['8 cpr 500 mg']],
    ['1000 mcg', ['8 cpr 1 mg']],
    ['250 mcg', ['8 cpr 250 µg', '8 cpr 0,25 mg']],
    ['0.25mg', ['8 cpr 0,25 mg', '8 cpr 250 µg']],
    ['250 g', []],
    ['250 mg', []],
    ['100', ['8 cpr 1.000 mg']],
  ])('is found by %s, after the one written as typed', (query, expected) => {
    expect(masses.matches(`prova ${query}`, 10, false).map(({ product }) => product.pack)).toEqual(expected);
  });
});
