import type { Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addDays, dayOf, instantOf } from '../../core/calendar';
import type { Product } from '../../core/catalog/product';
import { readList } from '../../core/catalog/read-list';
import { Machine } from '../../e2e/support/machine';
import { importList as installList } from '../../e2e/support/pharmacist';
import { interactionsCsv, inventPacks, registerCsv, transparencyCsv } from '../catalog-lists';
import { measurement, type Measurement, type Setting } from '../measurement';
import { median } from '../timing';
import { dispense, importList, search } from './at-the-counter';
import { fillJournal, SECRETS } from './fill-journal';
import { buildProbe, firstPaint, heapInUse } from './in-browser';
import { backup, lists, lookUps } from './in-the-store';
import { DISPENSES_A_YEAR, InventedYears } from './invented-years';

const LISTED = 15_000;
const REGISTERED = 160_000;
const LAUNCHES = 5;

/** The database belongs to an origin, so data that is kept needs the same port each time. */
const PORT = 47_611;

async function productsIn(csv: string): Promise<Product[]> {
  const read = await readList(new TextEncoder().encode(csv), 'lista.csv');
  if (!read.ok) throw new Error('The invented list was not read');
  return read.value.list.products;
}

/** Milliseconds from the launcher's start to the passphrase's field, and from the open key to the scan box. */
async function launch(
  machine: Machine,
  probeCode: string,
): Promise<{ page: Page; toField: number; toCounter: number }> {
  await machine.stop();
  const start = Date.now();
  const page = await machine.start();
  const toField = (await firstPaint(page)) - start;
  page.setDefaultTimeout(120_000);
  await page.evaluate(probeCode);
  await page.getByLabel(/frase di accesso/i).fill(SECRETS.passphrase);
  await page.evaluate(() => probe.stopwatch.expect('input[role=combobox]', '', 'key-open'));
  await page.keyboard.press('Enter');
  return { page, toField, toCounter: (await page.evaluate(() => probe.stopwatch.result())).onScreen };
}

async function emptyPage(machine: Machine): Promise<number> {
  await machine.stop();
  const start = Date.now();
  return (await firstPaint(await machine.openBrowser('data:text/html,Banco'))) - start;
}

const openQueries = (page: Page): Promise<void> =>
  page.evaluate(async (key) => void (probe.queries = await probe.Queries.open(key)), SECRETS.recoveryKey);

async function rebuild(machine: Machine, probeCode: string, scale: number): Promise<Measurement[]> {
  const { page, toCounter } = await launch(machine, probeCode);
  await openQueries(page);
  const counts = await page.evaluate(() => probe.queries?.counts());
  if (!counts || counts.waiting + counts.lost > 0 || counts.visits < (DISPENSES_A_YEAR * scale) / 3)
    throw new Error(`The rebuild is not whole: ${JSON.stringify(counts)}`);
  const pages = await page.evaluate(() => probe.bareCommits(10, 500));
  const baseline = (median(pages) * (counts.entries + counts.visits)) / 500 / 1000;
  const name = `Rebuild ${counts.visits} visits from ${counts.entries} journal entries, beside as many bare rows`;
  return [measurement(name, toCounter / 1000, 's', { baseline })];
}

/** The built app in a real browser, on an encrypted store of `scale` busy years. */
export async function* workstation({ scale, keep }: Setting): AsyncGenerator<Measurement[]> {
  const allowance = scale > 1 ? 2 : 1;
  const lastDay = addDays(dayOf(instantOf(new Date())), -1);
  // A list that is installed already is not stored again, so one pack differs from the last run's.
  const packs = inventPacks(scale > 1 ? REGISTERED : LISTED).map((each, at) =>
    at === LISTED - 1 ? { ...each, holder: `DITTA ${Date.now()}` } : each,
  );
  const listed = transparencyCsv(packs.slice(0, LISTED));
  const products = await productsIn(listed);
  const dataDir = keep ?? (await mkdtemp(join(tmpdir(), 'banco-bench-')));
  const machine = new Machine(dataDir, PORT, { appWindow: true });
  const probeCode = await buildProbe();
  try {
    await mkdir(dataDir, { recursive: true });
    if (!existsSync(join(dataDir, 'real')))
      await fillJournal(dataDir, new InventedYears(scale, products, 1), lastDay);
    if (!existsSync(machine.profileDir)) yield await rebuild(machine, probeCode, scale);

    let { page } = await launch(machine, probeCode);
    const file = join(dataDir, 'lista.csv');
    await writeFile(file, listed);
    yield await importList(page, 'a Lista di trasparenza', file, 3000 * allowance);
    if (scale > 1) {
      await writeFile(file, registerCsv(packs));
      yield await importList(page, 'the register', file, 3000 * allowance);
    }

    await writeFile(file, interactionsCsv(packs.slice(0, LISTED)));
    await installList(page, file);

    // Made now, the day's backup cannot start by itself in the middle of another measurement.
    await openQueries(page);
    yield await backup(page, dataDir);

    const [ours, bare]: [number[], number[]] = [[], []];
    while (ours.length < LAUNCHES) {
      bare.push(await emptyPage(machine));
      const launched = await launch(machine, probeCode);
      ours.push(launched.toField + launched.toCounter);
      ({ page } = launched);
    }
    yield [
      measurement(
        'Launch to ready for input, without the passphrase, beside an empty page',
        median(ours),
        'ms',
        {
          budget: 1500 * allowance,
          baseline: median(bare),
        },
      ),
    ];

    const years = new InventedYears(scale, products, 2);
    const searched = scale > 1 ? await productsIn(registerCsv(packs)) : products;
    yield await search(page, searched, allowance);
    yield await dispense(page, years, products.slice(10_000), allowance);
    yield [
      measurement('Renderer heap, workers included', await heapInUse(page.context()), 'MB', {
        budget: 200 * allowance,
      }),
    ];
    await openQueries(page);
    yield await lookUps(page, years, lastDay, allowance);
    yield await lists(page, lastDay, products[0]?.code ?? '');
    if (machine.pageErrors.length > 0) throw new Error(machine.pageErrors.join('\n'));
  } finally {
    await machine.stop();
    if (!keep) await rm(dataDir, { recursive: true, force: true, maxRetries: 5 });
  }
}
