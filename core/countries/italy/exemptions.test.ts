import { expect, test } from 'vitest';
import { describeExemption, findExemptions } from './exemptions';

const codesFor = (text: string): string[] => findExemptions(text).map(({ code }) => code);

test.each([
  [' e 02', ['E02']],
  ['disoccupati', ['E02']],
  ['unemployed', ['E02']],
  ['INVALIDITA guerra', ['G01', 'G02']],
  ['ipertens', ['0A31', '0031']],
  ['013.250', ['013.250']],
  ['6r2', ['6R2']],
  ['0a3', ['0A31', '0A3']],
  ['zzz', []],
])('"%s" finds %j', (text, codes) => {
  expect(codesFor(text)).toEqual(codes);
});

test.each([
  ['013.250', 'Chronic disease: diabetes mellitus'],
  ['070', 'Chronic disease'],
  ['RDG020', 'Rare disease'],
  ['M41', 'Maternity'],
  ['000', 'Regional code'],
  ['071', 'Regional code'],
])('%s means %s', (code, meaning) => {
  expect(describeExemption(code).meaning.en).toBe(meaning);
});
