import { expect, test } from 'vitest';
import { readTypedMoney } from './typed-money';

test.each([
  ['2,20', 220],
  ['2.2', 220],
  ['€ 4', 400],
  ['1.234,50 €', 123_450],
  ['1.234', null],
  ['-2', null],
  ['', null],
])('"%s" is %s cents', (text, cents) => {
  expect(readTypedMoney(text)).toBe(cents);
});
