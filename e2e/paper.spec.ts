import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { confirm, dataMatrix, enterPractice, goTo, NRE, PATIENT, scan, TEVA } from './support/pharmacist';

const tag = '@pharmacy';
const STATIN = '033007042';

const preview = (page: Page) => page.getByRole('region', { name: 'Anteprima' });

/** Each page that the printer gets, in millimetres. */
async function printedPages(page: Page, name: string): Promise<string[]> {
  const pdf = await page.pdf({ preferCSSPageSize: true, path: test.info().outputPath(`${name}.pdf`) });
  return [...pdf.toString('latin1').matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map(([, ...sides]) =>
    sides.map((points) => Math.round((Number(points) * 25.4) / 72)).join('x'),
  );
}

test('labels, a receipt and a schedule are printed at their real sizes', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, PATIENT, STATIN);
  await page.getByLabel('Posologia').fill('1 a giorni alterni');
  await scan(page, NRE, dataMatrix(TEVA, 'L1', 'S1'));
  await expect(page.getByText('1 di 2')).toBeVisible();
  await page.getByLabel('Posologia').first().fill('1-0-1/2; dopo i pasti');
  await confirm(page);
  await page.keyboard.press('F3');
  await expect(preview(page)).toContainText(/Mattina\s1 · Sera\s½ · dopo i pasti/);
  await expectAccessible(page, 'labels');
  expect(await printedPages(page, 'labels')).toEqual(['89x36', '89x36']);

  await page.getByText('Ricevuta', { exact: true }).click();
  await expect(preview(page)).toContainText(/Ticket.*Ancora da ritirare.*1 × .*Non è uno scontrino fiscale/);
  await expectAccessible(page, 'receipt');
  expect(await printedPages(page, 'receipt')).toEqual(['210x297']);

  await page.getByText('Schema terapeutico', { exact: true }).click();
  const cells = (text: string) => preview(page).getByRole('row').filter({ hasText: text }).getByRole('cell');
  await expect(cells('dopo i pasti')).toHaveText([/AMLODIPINA/, '1', '–', '½', '–', 'dopo i pasti']);
  await expect(cells('alterni')).toHaveText([/Ritirato/, '1 a giorni alterni']);
  await expectAccessible(page, 'schedule');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await printedPages(page, 'schedule')).toEqual(['210x297']);
});

test(
  'a dispense is reprinted from the register, but not once it is reversed',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await scan(page, PATIENT, TEVA);
    await confirm(page);
    await goTo(page, 'Registro');
    await page.getByTestId('visit').click();
    const print = page.getByRole('button', { name: 'Stampa…' });
    await print.click();
    await expect(preview(page)).toContainText('Posologia non registrata');
    expect(await printedPages(page, 'reprint')).toEqual(['89x36']);
    await page.getByRole('dialog', { name: 'Stampa per' }).getByRole('button', { name: 'Chiudi' }).click();
    await page.getByRole('button', { name: 'Storna', exact: true }).click();
    await page.getByLabel('Motivo dello storno').fill('Non ritirata');
    await page.keyboard.press('Enter');
    await expect(page.getByText(/Stornata il/)).toBeVisible();
    await expect(print).toBeHidden();
    await page.keyboard.press('Escape');
    await goTo(page, 'Banco');
    await print.click();
    await expect(page.getByRole('dialog')).toContainText('è stata stornata');
    await expect(page.locator('.printed')).toHaveCount(0);
  },
);
