import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { readFile } from 'node:fs/promises';
import type { Product } from '../../core/catalog/product';
import { sampleNre } from '../../core/testing/sample-visits';
import { dataMatrix, goTo, saved, scan, scanBox } from '../../e2e/support/pharmacist';
import { SCANNER_PACE_MS } from '../../renderer/scanner/wedge-decoder';
import { keystrokes } from '../catalog-lists';
import { measurement, type Measurement } from '../measurement';
import { p95 } from '../timing';
import type { InventedYears } from './invented-years';

// What a pharmacist waits for, timed on the screens of the built app.

const VISITS = 60;

export async function importList(
  page: Page,
  name: string,
  file: string,
  budget: number,
): Promise<Measurement[]> {
  const text = await readFile(file, 'utf8');
  const splitting = performance.now();
  const rows = Papa.parse(text, { delimiter: ';' }).data.length - 1;
  const baseline = performance.now() - splitting;

  await goTo(page, 'Farmaci');
  const picker = page.locator('input[type=file]');
  await picker.waitFor({ state: 'attached' });
  await page.evaluate(() => probe.stopwatch.longestFreeze());
  const start = performance.now();
  await picker.setInputFiles(file);
  // Polled each frame and pressed at once: Playwright's own waits would add to the time.
  await page.waitForFunction(() => {
    const button = [...document.querySelectorAll('button')].find(
      ({ textContent }) => textContent === 'Importa',
    );
    button?.click();
    return button;
  });
  await page.waitForFunction(() => !document.querySelector('[role=dialog]'));
  const took = performance.now() - start;
  const freeze = await page.evaluate(() => probe.stopwatch.longestFreeze());
  await goTo(page, 'Banco');
  return [
    measurement(`Import ${name} of ${rows} packs, beside Papa Parse's split alone`, took, 'ms', {
      budget,
      baseline,
    }),
    measurement(`Longest freeze of the page while importing ${name}`, freeze, 'ms'),
  ];
}

export async function search(page: Page, products: Product[], allowance: number): Promise<Measurement[]> {
  const times: number[] = [];
  await scanBox(page).fill(products.at(-1)?.name ?? '');
  await page.getByRole('option').first().waitFor();
  await page.evaluate(() => probe.stopwatch.forgetWorkers());
  for (const text of keystrokes(products)) {
    await scanBox(page).fill(text);
    // A short text is looked for only once it cannot be the start of a scan.
    await page.waitForTimeout(2 * SCANNER_PACE_MS);
    times.push(...[await page.evaluate(() => probe.stopwatch.workersTime())].filter((time) => time !== null));
  }
  await scanBox(page).clear();
  return [measurement('Catalogue search per keystroke, p95', p95(times), 'ms', { budget: 16 * allowance })];
}

/** Routine visits of regular patients, each of one pack that none of them has had. */
export async function dispense(
  page: Page,
  years: InventedYears,
  unsold: Product[],
  allowance: number,
): Promise<Measurement[]> {
  const [scans, checks, confirms]: [number[], number[], number[]] = [[], [], []];
  const run = Date.now() % 1e6;
  for (let visit = 0; confirms.length < VISITS; visit++) {
    if (visit > 3 * VISITS)
      throw new Error(`Visits are not routine: ${await page.getByRole('main').innerText()}`);
    const { code } = unsold[(run + visit * 12) % unsold.length] as Product;
    await scan(page, years.regular().id, sampleNre(9e8 + run * 100 + visit));
    await page.evaluate(() => probe.stopwatch.expect('[data-testid=line]'));
    await page.evaluate(() => probe.stopwatch.expect('[data-testid=verdict] svg'));
    await scan(page, dataMatrix(code, 'BENCH', `${run}N${visit}`));
    scans.push((await page.evaluate(() => probe.stopwatch.result())).onScreen);
    checks.push((await page.evaluate(() => probe.stopwatch.result())).onScreen);
    const verdict = await page
      .getByTestId('verdict')
      .getByText(/Pronto|da sistemare/)
      .innerText();
    // The patient has lately had something of the same class, or that interacts.
    if (!/pronto/i.test(verdict)) {
      await page.keyboard.press('Alt+KeyX');
      continue;
    }
    await page.evaluate(() => probe.stopwatch.expect('[data-testid=notice]', 'Erogazione salvata'));
    await page.keyboard.press('F10');
    await saved(page).waitFor();
    confirms.push((await page.evaluate(() => probe.stopwatch.result())).inPage);
  }
  const bare = await page.evaluate((count) => probe.bareCommits(count, 3), VISITS);
  return [
    measurement('Scan to line on screen, p95', p95(scans), 'ms', { budget: 50 * allowance }),
    measurement('Scan to every check and total on screen, p95', p95(checks), 'ms', { budget: 80 }),
    measurement('Confirm to durable, p95, beside a bare strict commit', p95(confirms), 'ms', {
      budget: 100 * allowance,
      baseline: p95(bare),
    }),
  ];
}
