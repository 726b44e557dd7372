import { expect, test } from 'vitest';
import { provokes } from './allergy';
import { unlistedProduct } from '../catalog/product';

test.each([
  ['Amoxicillina/acido clavulanico', 'amoxicillina', true],
  ['Amoxicillina/acido clavulanico', 'Acido clavulanico', true],
  ['Amlodipina', 'Amlodipina besilato', true],
  ['Amoxicillina', 'Amoxicillina + acido clavulanico', true],
  ['Acido folico', 'Acido acetilsalicilico', false],
  [null, 'Amoxicillina', null],
])('%s, for an allergy to %s: %s', (ingredient, name, expected) => {
  expect(provokes({ ...unlistedProduct('1'), ingredient }, { kind: 'ingredient', name })).toBe(expected);
});
