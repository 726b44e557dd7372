import { readFile } from 'node:fs/promises';
import { expect, test } from './support/fixtures';
import {
  confirm,
  goTo,
  importList,
  NORVASC,
  NRE,
  openSettings,
  OTHER_PATIENT,
  PATIENT,
  scan,
  sellWithReason,
  dataMatrix,
  TEVA,
  setUpPharmacy,
} from './support/pharmacist';

test(
  'the day’s end adds up without what was reversed, and exports for Excel',
  { tag: '@pharmacy' },
  async ({ machine }) => {
    const page = await machine.start();
    await setUpPharmacy(page);
    await importList(page);
    await scan(page, PATIENT, NRE, NORVASC, NORVASC);
    await confirm(page);
    await sellWithReason(page, OTHER_PATIENT, dataMatrix(TEVA, 'KEPT', 'SKEPT'));
    await scan(page, '000307052');
    await page.getByPlaceholder('Fuori catalogo').fill('=1+1; "più"');
    await confirm(page);
    await sellWithReason(page, '026851016');
    await goTo(page, 'Registro');
    await page.getByTestId('visit').filter({ hasText: 'GLUCOBAY' }).click();
    await page.getByRole('button', { name: 'Storna', exact: true }).click();
    await page.getByLabel('Motivo dello storno').fill('Non ritirata');
    await page.keyboard.press('Enter');
    await expect(page.getByText(/Stornata il/)).toBeVisible();
    await page.keyboard.press('Escape');

    await goTo(page, 'Giornata');
    const card = (name: string) => page.getByRole('region', { name, exact: true });
    await expect(card('Erogazioni')).toHaveText(/^Erogazioni34 confezioni · esclusa 1 stornata$/);
    await expect(card('Ticket')).toContainText('4,00');
    await expect(card('Differenza')).toContainText('3,58');
    await expect(card('A prezzo pieno')).toContainText(/≥ 3,74.*1 riga senza stima/);
    await expect(card('Ancora da inviare')).toContainText('inviare2');
    await expect(card('Quota di generici: 33%')).toContainText(/Generici 1.*Di marca 2.*Non noto 1/);
    await expect(card('Per esenzione').getByRole('rowheader')).toHaveText([
      'Senza ricetta',
      'Senza esenzione',
    ]);

    await page.getByRole('button', { name: 'Ieri' }).click();
    await expect(page.getByText('Nessuna erogazione in questo periodo')).toBeVisible();
    await page.getByLabel('Al', { exact: true }).fill('1/1/20');
    await page.keyboard.press('Enter');
    await expect(page.getByText('La fine viene prima')).toBeVisible();
    await page.getByRole('button', { name: '7 giorni' }).click();
    await expect(card('Erogazioni giorno per giorno').getByRole('listitem')).toHaveCount(7);

    await page.getByRole('button', { name: 'Esporta' }).click();
    const saving = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Salva il file' }).click();
    const [header, ...rows] = (await readFile(await (await saving).path(), 'utf8')).split('\r\n');
    expect(header).toMatch(/^\uFEFFData;Ora;.*;Quantità;/);
    expect(rows).toHaveLength(4);
    const file = rows.join('\n');
    expect(file).toMatch(/;"=""027428010""";NORVASC;.*;2;no;4,00;3,58;0,00;no;In coda/);
    expect(file).toContain(`;"'=1+1; ""più""";;;;1;;0,00;0,00;;`);
    expect(file).not.toContain(PATIENT);
    await openSettings(page, 'Tracciamento');
    await expect(page.getByText('Erogazioni esportate in CSV')).toBeVisible();
  },
);
