import { expect, test } from 'vitest';
import { readDosage } from '../medicines/dosage';
import { dosageTyped, isAmount, isGivenTwice, isSameDose, typedDosage } from './typed-dosage';

const BLANK = typedDosage(null);

test('the grid and the words make one dosage, which fills the form again', () => {
  const dosage = dosageTyped({
    ...BLANK,
    morning: ' 1 ',
    evening: '0,5',
    instructions: 'dopo i pasti; con acqua',
  });
  expect(dosage).toMatchObject({ times: [1, 0, 0.5, 0], perDay: 1.5 });
  expect(typedDosage(dosage)).toEqual({
    ...BLANK,
    morning: '1',
    evening: '0.5',
    instructions: 'dopo i pasti; con acqua',
  });
});

test('words alone give no times, and zeros alone no dosage', () => {
  expect(dosageTyped({ ...BLANK, instructions: '1 a giorni alterni' })).toEqual({
    text: '1 a giorni alterni',
    perDay: null,
    times: null,
  });
  expect(dosageTyped({ ...BLANK, morning: '0' })).toBeNull();
});

test('what would shift the columns, or give the amounts twice, is noticed', () => {
  expect(['', '½', '1/4', '2.5'].filter(isAmount)).toHaveLength(4);
  expect(['1-2', '-1', 'una', '100', '1;'].filter(isAmount)).toEqual([]);
  expect(isGivenTwice({ ...BLANK, morning: '1', instructions: '2-0-0' })).toBe(true);
});

test.each([
  ['1-0-1', '1-0-1-0; a digiuno', true],
  ['1-0-1', '1x2', true],
  ['1-0-1', '2-0-0', false],
  ['1-0-0', '1 a giorni alterni', false],
])('%s against %s', (a, b, same) => expect(isSameDose(readDosage(a), readDosage(b))).toBe(same));
