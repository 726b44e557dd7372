import { expect, test } from 'vitest';
import { addDays, daysBetween } from '../calendar';
import { BRAND, GENERIC, productOf, STATIN } from '../testing/sample-visits';
import { coverageOf, isInUse, type Coverage } from './coverage';
import { readDosage } from '../medicines/dosage';
import type { Supply } from '../visit/supply';
import type { TherapeuticPlan } from '../visit/visit';

const START = '2026-01-01';
const day = (number: number): string => addDays(START, number);

function supply(on: number, dosage: string | null, change: Partial<Supply> = {}, code = BRAND): Supply {
  const product = { ...productOf(code), pack: '28 compresse' };
  return {
    id: `${code} ${on}`,
    visitId: null,
    at: `${day(on)}T10:00:00+01:00`,
    by: '',
    patientId: null,
    prescriptionId: null,
    requestId: null,
    prescribed: { kind: 'pack', product },
    prescribedPacks: null,
    product,
    packs: 1,
    serials: [],
    dosage: dosage === null ? null : readDosage(dosage),
    ...change,
  };
}

const only = (supplies: Supply[], today: number, plans: TherapeuticPlan[] = [], since = 0): Coverage =>
  coverageOf(supplies, plans, day(since), day(today))[0]!;

const drawn = ({ stretches }: Coverage): string[] =>
  stretches.map(({ state, from, to }) => `${state} ${daysBetween(START, from)}-${daysBetween(START, to)}`);

test('a late refill leaves a gap, and an equivalent is the same medicine', () => {
  const coverage = only([supply(40, '1', {}, GENERIC), supply(0, '1')], 49);
  expect(drawn(coverage)).toEqual(['covered 0-27', 'gap 28-39', 'covered 40-67']);
  expect(coverage).toMatchObject({ share: 38 / 50, refillOn: day(68), missing: [] });
});

test('an early refill overlaps, and is carried over', () => {
  const coverage = only([supply(0, '1'), supply(20, '1')], 59);
  expect(drawn(coverage)).toEqual(['covered 0-19', 'overlap 20-27', 'covered 28-55', 'gap 56-59']);
  expect(coverage).toMatchObject({ share: 56 / 60, refillOn: day(56) });
});

test('packs of one day add up, and a single course that ended is no gap', () => {
  const coverage = only([supply(0, '1-0-1'), supply(0, '2', {}, GENERIC)], 100);
  expect(drawn(coverage)).toEqual(['covered 0-27']);
  expect([coverage.share, isInUse(coverage, day(27)), isInUse(coverage, day(28))]).toEqual([
    null,
    true,
    false,
  ]);
});

test('a reversed supply does not count, and another medicine has its own row', () => {
  const supplies = [supply(0, '1'), supply(5, '1', { packs: 0 }), supply(9, '1', {}, STATIN)];
  expect(coverageOf(supplies, [], START, day(10)).map(drawn)).toEqual([['covered 9-36'], ['covered 0-27']]);
});

test('a plan in force gives the dose that the line lacks', () => {
  const medicine = { kind: 'pack', product: productOf(GENERIC) } as const;
  const plan = { id: null, start: null, end: day(5), medicine, dailyAmount: 0.5 };
  expect(only([supply(0, null)], 1, [plan])).toMatchObject({ refillOn: day(56), latest: { fromPlan: true } });
  expect(only([supply(0, '2')], 1, [plan]).refillOn).toBe(day(14));
  expect(only([supply(6, null)], 7, [plan])).toMatchObject({ refillOn: null, missing: ['dose'] });
});

test('days after a supply that cannot be measured are unknown, never a gap', () => {
  const coverage = only([supply(0, '1'), supply(30, 'al bisogno'), supply(90, '1')], 99);
  expect(drawn(coverage)).toEqual(['covered 0-27', 'gap 28-29', 'unknown 30-89', 'covered 90-117']);
  expect(coverage).toMatchObject({ share: 38 / 40, missing: ['dose'] });
  const drops = supply(0, '1', { product: { ...productOf(BRAND), pack: 'gocce 20 ml' } });
  expect(only([drops], 3)).toMatchObject({ refillOn: null, missing: ['pack-size'] });
});

test('stock from before the period counts, and what ended before it is left out', () => {
  expect(drawn(only([supply(0, '1')], 30, [], 20))).toEqual(['covered 20-27']);
  expect(coverageOf([supply(0, '1')], [], day(28), day(30))).toEqual([]);
});
