import { describe, expect, it } from 'vitest';
import type { Result } from '../../result';
import { readAic, readGroup } from './cell-values';
import { marksIn, readPrice } from './price-cells';
import type { RowProblem } from './problems';

const outcome = <T>(result: Result<T, RowProblem>): T | string =>
  result.ok ? result.value : result.error.code;

describe('cells that went through a spreadsheet', () => {
  it.each([
    27428010,
    '27428010,00',
    '27.428.010',
    '="027428010"',
    "'027428010",
    'A027428010',
    '2,7428010E+07',
  ])('reads the AIC %s', (cell) => expect(outcome(readAic(cell))).toBe('027428010'));

  it.each([
    ['2,74E+07', 'rounded-code'],
    ['0', 'bad-code'],
    ['27428010,5', 'bad-code'],
    ['0274280100', 'bad-code'],
    ['27428011', 'check-digit'],
  ])('refuses the AIC %s', (cell, problem) => expect(outcome(readAic(cell))).toBe(problem));

  it.each([
    ['10', '010'],
    [2, '002'],
    ['1E2', '1E2'],
    ['1,00E+02', '1E2'],
    [3000, '3E3'],
    ['h1a', 'H1A'],
    ['', null],
    ['01-gen', 'bad-group'],
  ])('reads the group %s as %s', (cell, group) => expect(outcome(readGroup(cell))).toBe(group));

  it.each([
    ['€ 3.147,80', 314780],
    ['3,147.80', 314780],
    ['3\u00a0147,8 EUR', 314780],
    ['5,53 â‚¬', 553],
    ['5,53 ?', 553],
    ['300', 30000],
    ['5.5300000000000002', 553],
    [19.99, 1999],
    [' - ', null],
    ['9,67/m³', null],
    ['3.147', 'ambiguous-price'],
    ['3,147', 'ambiguous-price'],
    [3.147, 'bad-price'],
    ['-5,53', 'bad-price'],
    ['05.53.00', 'bad-price'],
    ['#####', 'bad-price'],
  ])('reads the price %s as %s', (cell, cents) => expect(outcome(readPrice(cell))).toBe(cents));
});

it.each([
  ['215,640', ['87,15', '-'], 21564],
  ['215.640', ['€ 87.1', '300'], 21564],
  ['215,640', ['0,500'], 21564],
  ['3.147', ['1.204,50'], 314700],
  ['3,147', ['1,204.50'], 314700],
  ['215,645', ['87,15'], 'bad-price'],
  ['3.147', ['87,15'], 'ambiguous-price'],
  ['215,640', ['87,15', '52.80'], 'ambiguous-price'],
  ['215,640', ['87,15', '1,204,500'], 'ambiguous-price'],
  ['215,640', ['130,660', '300', 87.15], 'ambiguous-price'],
])('reads the price %s beside %j as %s', (cell, others, cents) =>
  expect(outcome(readPrice(cell, marksIn([cell, ...others])))).toBe(cents),
);
