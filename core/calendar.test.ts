import { afterEach, describe, expect, test, vi } from 'vitest';
import { addDays, addMonths, ageOn, calendarDate, daysBetween, instantOf } from './calendar';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['Pacific/Honolulu', '2025-01-01T05:00:00Z', '2024-12-31T19:00:00-10:00'],
  ['Pacific/Tongatapu', '2024-12-31T12:00:00Z', '2025-01-01T01:00:00+13:00'],
  ['America/St_Johns', '2025-01-01T12:00:00Z', '2025-01-01T08:30:00-03:30'],
  ['Europe/Rome', '2025-03-30T00:59:59Z', '2025-03-30T01:59:59+01:00'],
  ['Europe/Rome', '2025-03-30T01:00:00Z', '2025-03-30T03:00:00+02:00'],
  ['Europe/Rome', '2025-10-26T00:30:00Z', '2025-10-26T02:30:00+02:00'],
  ['Europe/Rome', '2025-10-26T01:30:00Z', '2025-10-26T02:30:00+01:00'],
  ['UTC', '2025-01-01T23:59:59.999Z', '2025-01-01T23:59:59+00:00'],
])('in %s, %s is %s', (zone, moment, instant) => {
  vi.stubEnv('TZ', zone);
  expect(instantOf(new Date(moment))).toBe(instant);
});

describe.each(['Pacific/Honolulu', 'Pacific/Tongatapu', 'Europe/Rome'])('in %s', (zone) => {
  test('days hold across a change of the clocks and a leap day', () => {
    vi.stubEnv('TZ', zone);
    expect([addDays('2025-03-15', 30), addDays('2025-11-10', -30)]).toEqual(['2025-04-14', '2025-10-11']);
    expect(daysBetween('2024-02-28', '2024-04-01')).toBe(33);
    expect([calendarDate(2024, 2, 29), calendarDate(2100, 2, 29)]).toEqual(['2024-02-29', null]);
    expect([ageOn('2012-02-29', '2026-02-28'), ageOn('2012-02-29', '2026-03-01')]).toEqual([13, 14]);
  });
});

test.each([
  ['2026-08-31', 6, '2027-02-28'],
  ['2027-08-31', 6, '2028-02-29'],
  ['2026-01-15', 6, '2026-07-15'],
])('%s and %i months is %s', (from, months, expected) => {
  expect(addMonths(from, months)).toBe(expected);
});
