import type { Page } from '@playwright/test';
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { addDays, type CalendarDate } from '../../core/calendar';
import { measurement, type Measurement } from '../measurement';
import { p95 } from '../timing';
import { InventedYears } from './invented-years';
import type { Queries, Timed } from './page/queries';

// What the screens ask of the store, timed in the app's page without the drawing.

const SAMPLES = 100;

type Timeable = Exclude<keyof Queries, 'counts'>;

const ask = <Name extends Timeable>(
  page: Page,
  name: Name,
  ...args: Parameters<Queries[Name]>
): Promise<Timed> =>
  page.evaluate(
    ([method, given]) =>
      Reflect.apply(probe.queries?.[method] ?? Object, probe.queries, given) as Promise<Timed>,
    [name, args as unknown[]] as const,
  );

function timesOf(name: string, runs: Timed[]): number[] {
  if (!runs.some(({ found }) => found > 0)) throw new Error(`${name} found nothing`);
  return runs.map(({ ms }) => ms);
}

export async function lookUps(
  page: Page,
  years: InventedYears,
  lastDay: CalendarDate,
  allowance: number,
): Promise<Measurement[]> {
  const runs: Record<'history' | 'bareHistory' | 'lot' | 'bareLot' | 'name', Timed[]> = {
    history: [],
    bareHistory: [],
    lot: [],
    bareLot: [],
    name: [],
  };
  const lot = InventedYears.lotOn(addDays(lastDay, -100));
  for (let sample = 0; sample < SAMPLES; sample++) {
    // The baseline reads other rows, which no query has brought into a cache.
    const [patient, product] = [years.patient(), years.product()];
    runs.history.push(await ask(page, 'history', patient.id));
    runs.bareHistory.push(await ask(page, 'bareRows', years.patient().id));
    runs.lot.push(await ask(page, 'recipients', product, lot));
    runs.bareLot.push(await ask(page, 'bareRows', years.product().code, lot));
    runs.name.push(await ask(page, 'patientsNamed', patient.family?.slice(0, 4) ?? ''));
  }
  const slow = (name: keyof typeof runs): number => p95(timesOf(name, runs[name]));
  const budget = 50 * allowance;
  return [
    measurement("A patient's history, p95, beside reading its rows alone", slow('history'), 'ms', {
      budget,
      baseline: slow('bareHistory'),
    }),
    measurement("A lot's recipients, p95, beside reading its rows alone", slow('lot'), 'ms', {
      budget,
      baseline: slow('bareLot'),
    }),
    measurement('Patients by name, p95', slow('name'), 'ms'),
  ];
}

export async function lists(page: Page, lastDay: CalendarDate, bestSeller: string): Promise<Measurement[]> {
  const back = (days: number): Promise<Timed> =>
    ask(page, 'report', { from: addDays(lastDay, 1 - days), to: lastDay });
  await page.evaluate(() => probe.stopwatch.longestFreeze());
  const runs: [string, Timed][] = [
    ["The register's first page", await ask(page, 'register')],
    ["The register's first page of the best seller", await ask(page, 'register', bestSeller)],
    ['The list of owed items', await ask(page, 'owed')],
    ["A day's report", await back(1)],
    ["A month's report", await back(30)],
    ["A year's report", await back(365)],
  ];
  const freeze = await page.evaluate(() => probe.stopwatch.longestFreeze());
  return [
    ...runs.map(([name, run]) => measurement(name, p95(timesOf(name, [run])), 'ms')),
    measurement('Longest freeze of the page during these lists and reports', freeze, 'ms'),
  ];
}

export async function backup(page: Page, dataDir: string): Promise<Measurement[]> {
  const { ms, found } = await ask(page, 'backup');
  const copy = join(dataDir, 'copy');
  const start = performance.now();
  await cp(join(dataDir, 'real', 'journal'), copy, { recursive: true });
  const baseline = (performance.now() - start) / 1000;
  await rm(copy, { recursive: true });
  return [
    measurement(`A backup of ${Math.round(found / 1e6)} MB, beside copying the journal`, ms / 1000, 's', {
      baseline,
    }),
  ];
}
