import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  goTo,
  importList,
  NORVASC,
  NRE,
  openSettings,
  PATIENT,
  scan,
  sellWithReason,
  setUpPharmacy,
  TEVA,
} from './support/pharmacist';

test(
  'every screen meets WCAG 2.2 AA by axe, in light and dark',
  { tag: '@counter' },
  async ({ machine, dossier }) => {
    test.setTimeout(360_000);
    const page = await machine.start();
    await expect(page.getByText('Come vuoi cominciare?')).toBeVisible();
    await expectAccessible(page, 'welcome');
    await setUpPharmacy(page, dossier.url);
    await importList(page);
    await scan(page, PATIENT, NRE, NORVASC, TEVA);
    await page.getByLabel('Confezioni prescritte').fill('2');
    await confirm(page);
    await expectAccessible(page, 'saved');

    for (const [key, dialog] of [
      ['Control+KeyK', 'Comandi'],
      ['F1', 'Scorciatoie'],
    ] as const) {
      await page.keyboard.press(key);
      await expect(page.getByRole('dialog', { name: dialog })).toBeVisible();
      await expectAccessible(page, dialog);
      await page.keyboard.press('Escape');
    }
    await goTo(page, 'Sospesi');
    await expect(page.getByTestId('owed')).toBeVisible();
    await expectAccessible(page, 'owed');
    await goTo(page, 'Assistiti');
    await expectAccessible(page, 'patients');
    await scan(page, PATIENT);
    await expect(page.getByRole('region', { name: 'Allergie' })).toBeVisible();
    await expectAccessible(page, 'patient');

    await goTo(page, 'Dossier');
    await scan(page, PATIENT);
    await expect.poll(() => dossier.count('MedicationDispense')).toBe(1);
    await page.getByRole('button', { name: 'Cerca nel Dossier' }).click();
    await expect(page.getByTestId('entry').first()).toBeVisible();
    await expectAccessible(page, 'dossier');

    dossier.up = false;
    await goTo(page, 'Banco');
    await sellWithReason(page, PATIENT, '026851016');
    await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'OLD', 'S1', '200101'));
    await expect(page.getByText('Confezione scaduta')).toBeVisible();
    await expectAccessible(page, 'counter');

    await goTo(page, 'Richiami');
    await expect(page.getByLabel('Lotti richiamati')).toBeVisible();
    await scan(page, dataMatrix(TEVA, 'L1', 'S2'));
    await expectAccessible(page, 'new recall');
    await page.getByRole('button', { name: 'Blocca i lotti' }).click();
    await expect(page.getByTestId('reach')).toContainText('Non si è potuto');
    await expect(page.getByTestId('recipient')).toBeVisible();
    await expectAccessible(page, 'recall');
    await page.keyboard.press('F3');
    await expectAccessible(page, 'recall list');
    await page.keyboard.press('Escape');

    await goTo(page, 'Giornata');
    await page.getByRole('button', { name: '7 giorni' }).click();
    await expect(page.getByRole('region', { name: 'Per giorno', exact: true })).toBeVisible();
    await expectAccessible(page, 'reports');
    await page.getByRole('button', { name: 'Esporta' }).click();
    await expectAccessible(page, 'export');
    await page.keyboard.press('Escape');

    for (const screen of ['Invii', 'Farmaci', 'Registro']) {
      await goTo(page, screen);
      await expect(page.getByRole('heading', { name: screen, level: 1 })).toBeVisible();
      await expectAccessible(page, screen);
    }
    await page.getByTestId('visit').first().click();
    await expect(page.getByRole('button', { name: 'Storna' })).toBeVisible();
    await expectAccessible(page, 'detail');
    await page.keyboard.press('Escape');
    await goTo(page, 'Impostazioni');
    await expect(page.getByRole('tab', { name: 'Ticket' })).toBeVisible();
    for (const tab of await page.getByRole('tab').allInnerTexts()) {
      await openSettings(page, tab);
      await expectAccessible(page, tab);
    }
    await page.keyboard.press('Alt+KeyL');
    await expectAccessible(page, 'locked');
  },
);
