import { expect, test } from 'vitest';
import { daysOfSupply, readDosage } from './dosage';
import { unlistedProduct } from '../catalog/product';

const packOf = (pack: string) => ({ ...unlistedProduct('1'), pack });

test.each([
  ['1-0-1', 2, [1, 0, 1, 0]],
  ['0,5 - 0 - ½ - 1/4; dopo i pasti', 1.25, [0.5, 0, 0.5, 0.25]],
  ['1x2', 2, null],
  ['1,5 al giorno', 1.5, null],
  ['1 a giorni alterni', null, null],
  ['2 par jour ; au repas', 2, null],
  ['½/j', 0.5, null],
  ['1,5 per dag', 1.5, null],
  ['1x2/dag', 2, null],
  ['3x par jour', null, null],
  ['2 keer per dag', null, null],
  ['1 par jour pair', null, null],
  ['1 per dagdeel', null, null],
  ['1-2', null, null],
  ['al bisogno', null, null],
  ['0', null, null],
])('"%s" is %s a day', (text, perDay, times) => {
  expect(readDosage(text)).toEqual({ text, perDay, times });
});

test('days of supply are whole, exact for fractions, and unknown without a dose', () => {
  expect(daysOfSupply(packOf('30 cpr'), 1, 0.1 + 0.2)).toBe(100);
  expect(daysOfSupply(packOf('28 cpr'), 2, 3)).toBe(18);
  expect(daysOfSupply(packOf('4 cpr'), 1, 1 / 7)).toBe(28);
  expect(daysOfSupply(packOf('28 cpr'), 1, null)).toBeNull();
});
