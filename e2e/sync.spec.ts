import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFile } from 'node:fs/promises';
import { expect, test } from './support/fixtures';
import { Machine } from './support/machine';
import {
  confirm,
  dataMatrix,
  enterPractice,
  goTo,
  importList,
  lineStatus,
  NORVASC,
  NRE,
  OTHER_PATIENT,
  PATIENT,
  scan,
  sell,
  sendNow,
  setUpPharmacy,
  TEVA,
} from './support/pharmacist';

const tag = '@sync';

async function openLatest(page: Page, action: string): Promise<void> {
  await goTo(page, 'Registro');
  await page.getByTestId('visit').first().click();
  await page.getByRole('dialog').getByRole('button', { name: action, exact: true }).click();
}

async function correctPacks(page: Page, packs: string): Promise<void> {
  await openLatest(page, 'Correggi');
  await page.getByLabel('Confezioni erogate').fill(packs);
  await page.keyboard.press('F10');
  await expect(page.getByLabel('Motivo della correzione')).toBeFocused();
  await page.getByLabel('Motivo della correzione').fill('Contate male');
  await page.keyboard.press('F10');
  await expect(page.getByTestId('notice')).toContainText('Correzione salvata');
}

async function reverse(page: Page): Promise<void> {
  await openLatest(page, 'Storna');
  await page.getByLabel('Motivo dello storno').fill('Registrata due volte');
  await page.getByRole('button', { name: 'Storna l’erogazione' }).click();
  await expect(page.getByText(/Stornata il .* «Registrata due volte»/)).toBeVisible();
  await page.keyboard.press('Escape');
}

test(
  'a correction and then a reversal reach the dossier, and the register keeps both',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'L1', 'S1'));
    await confirm(page);
    await expect.poll(() => dossier.count('MedicationDispense')).toBe(1);
    const [{ id }] = await dossier.all('MedicationDispense');

    await correctPacks(page, '2');
    await expect
      .poll(() => dossier.all('MedicationDispense'))
      .toMatchObject([{ id, quantity: { value: 2 } }]);
    expect(dossier.posted.at(-1).entry.map((entry: any) => entry.request)).toContainEqual({
      method: 'PUT',
      url: `MedicationDispense/${id}`,
      ifMatch: 'W/"1"',
    });

    dossier.up = false;
    await reverse(page);
    dossier.up = true;
    await sendNow(page);
    await expect(page.getByText('Niente in attesa')).toBeVisible();
    for (const type of ['MedicationDispense', 'Medication', 'MedicationRequest'])
      expect(await dossier.all(type)).toEqual([]);
    await goTo(page, 'Registro');
    await page.getByTestId('visit').click();
    await expect(page.getByRole('dialog')).toContainText(/Corretta il .*Contate male.*Stornata il/s);
  },
);

test(
  'a change made by somebody else is shown beside ours, and is not overwritten unasked',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await sell(page, 'L1');
    await expect.poll(() => dossier.count('MedicationDispense')).toBe(1);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
    const [theirs] = await dossier.all('MedicationDispense');
    await dossier.put({ ...theirs, quantity: { value: 5 } });

    await correctPacks(page, '2');
    await goTo(page, 'Invii');
    await expect(page.getByTestId('version-here')).toContainText('2 ×');
    await expect(page.getByTestId('version-there')).toContainText('5 × 038548032');
    expect(await dossier.all('MedicationDispense')).toMatchObject([{ quantity: { value: 5 } }]);
    await page.getByRole('button', { name: 'Invia la nostra versione' }).click();
    await expect(page.getByText('Niente in attesa')).toBeVisible();
    expect(await dossier.all('MedicationDispense')).toMatchObject([{ quantity: { value: 2 } }]);
  },
);

test(
  'two offline counters that dispense one prescription both keep their record, and both flag it',
  { tag },
  async ({ machine, dossier }) => {
    const neighbour = await Machine.create();
    try {
      dossier.up = false;
      const pages = [await machine.start(), await neighbour.start()] as const;
      for (const page of pages) {
        await setUpPharmacy(page, dossier.url);
        await importList(page);
        await scan(page, PATIENT, NRE, page === pages[0] ? NORVASC : TEVA);
        await confirm(page);
      }
      dossier.up = true;
      for (const page of [...pages, pages[0]]) await sendNow(page);
      for (const page of pages) {
        await expect(lineStatus(page)).toHaveText('Dossier in linea · 1 doppia erogazione');
        await expect(page.getByRole('region', { name: /Stessa ricetta/ })).toContainText(NRE);
      }
      expect(await dossier.count('MedicationDispense')).toBe(2);

      await scan(pages[0], PATIENT);
      await expect(pages[0].getByRole('region', { name: 'Ultime erogazioni' })).toContainText(
        /AMLODIPINA TEVA.*Altro banco/,
      );
      await reverse(pages[1]);
      for (const page of [pages[1], pages[0]]) {
        await sendNow(page);
        await expect(lineStatus(page)).toHaveText('Dossier in linea');
      }
    } finally {
      await neighbour.dispose();
    }
  },
);

test(
  'the dossier is consulted by prescription, patient and lot, and its answers stay offline',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await scan(page, '0500A4000000025');
    await expect(page.getByText(/Piano terapeutico · 050PT0000000012 · Dal .* · Al /)).toBeVisible();
    await expect(page.getByLabel('Cognome')).toHaveValue('Esempio');
    await scan(page, dataMatrix('033007042', 'A,B-1', 'S1'));
    await confirm(page);
    await sendNow(page);

    const ask = () => page.getByRole('button', { name: 'Cerca nel Dossier' }).click();
    await goTo(page, 'Dossier');
    await scan(page, OTHER_PATIENT);
    await ask();
    await expect(page.getByTestId('entry')).toHaveText([
      /Erogazione.*TORVAST/,
      /Prescrizione/,
      /Somministrazione/,
    ]);
    await page.getByLabel('Connessione').uncheck();
    await ask();
    await expect(page.getByText('Questi sono i dati ricevuti il')).toBeVisible();
    await expect(page.getByTestId('entry')).toHaveCount(3);
    await goTo(page, 'Banco');
    await scan(page, '0500A4000000025');
    await expect(page.getByText(/^copia del /)).toBeVisible();
    await expect(page.getByText('Già erogato per intero.')).toBeVisible();

    await page.getByLabel('Connessione').check();
    await goTo(page, 'Dossier');
    await page.getByRole('combobox', { name: 'Assistito o ricetta' }).fill('');
    await page.getByRole('combobox', { name: 'Farmaco' }).fill('033007042');
    await page.getByLabel('Lotto').fill('A,B-1');
    await ask();
    await expect(page.getByTestId('entry')).toHaveText([/Esempio Luigi/]);
  },
);

test('a queue that cannot leave is exported as Bundles, and stays queued', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await setUpPharmacy(page);
  await sell(page, 'ONE');
  await sell(page, 'TWO');
  await goTo(page, 'Invii');
  await page.getByRole('button', { name: 'Esporta la coda' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Salva l’archivio' }).click();
  const files = Object.values(unzipSync(await readFile(await (await download).path())));
  const lots = files.map(
    (file) =>
      JSON.parse(strFromU8(file)).entry.find((entry: any) => entry.resource.batch).resource.batch.lotNumber,
  );
  expect(lots).toEqual(['ONE', 'TWO']);
  await expect(lineStatus(page)).toContainText('2 in coda');
});
