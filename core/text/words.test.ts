import { expect, test } from 'vitest';
import { beginsWordsOf } from './words';

test.each([
  ['nicolo d ang', true],
  ['ANGELO Nic', true],
  ['colo', false],
  ['angelo maria', false],
])('"%s" begins the words of a name: %s', (typed, found) => {
  expect(beginsWordsOf(typed, 'D’Angelo Nicolò')).toBe(found);
});
