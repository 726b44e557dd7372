import { expect, test } from 'vitest';
import { readTypedDate, readTypedExpiry } from './typed-date';

const TODAY = '2025-03-03';

test.each(['2/12/26', '02122026', '021226', '2-12-2026', ' 2.12.26 ', '2 12 2026', '2026-12-02'])(
  '"%s" is the second of December',
  (text) => {
    expect(readTypedDate(text, TODAY)).toBe('2026-12-02');
  },
);

test.each(['', '29/2/25', '31/4/26', '12/13/26', '0/1/26', '2/12', '2/12/202', '21226', '1/1/0026', 'ieri'])(
  '"%s" is no date',
  (text) => {
    expect(readTypedDate(text, TODAY)).toBeNull();
  },
);

test('a two-digit year of birth is never a later one than this', () => {
  expect(['1/1/25', '1/1/26'].map((text) => readTypedDate(text, TODAY, 'past'))).toEqual([
    '2025-01-01',
    '1926-01-01',
  ]);
});

test.each(['2/28', '02-2028', '02 2028', '2028-02', '022028', '29/02/28'])(
  'an expiry of "%s" is the last day of the month',
  (text) => {
    expect(readTypedExpiry(text, TODAY)).toBe('2028-02-29');
  },
);

test.each(['13/28', '0/28', '2028-13'])('"%s" is no expiry', (text) => {
  expect(readTypedExpiry(text, TODAY)).toBeNull();
});
