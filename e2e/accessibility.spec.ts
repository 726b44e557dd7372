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
  setUpPharmacy,
  TEVA,
} from './support/pharmacist';

test(
  'every screen meets WCAG 2.2 AA by axe, in light and dark',
  { tag: '@counter' },
  async ({ machine, dossier }) => {
    test.setTimeout(240_000);
    const page = await machine.start();
    await expect(page.getByText('Come vuoi cominciare?')).toBeVisible();
    await expectAccessible(page, 'welcome');
    await setUpPharmacy(page, dossier.url);
    await importList(page);
    await scan(page, PATIENT, NRE, NORVASC, TEVA);
    await confirm(page);
    await expectAccessible(page, 'saved');

    await goTo(page, 'Dossier');
    await scan(page, PATIENT);
    await expect.poll(() => dossier.count('MedicationDispense')).toBe(1);
    await page.getByRole('button', { name: 'Cerca nel Dossier' }).click();
    await expect(page.getByTestId('entry').first()).toBeVisible();
    await expectAccessible(page, 'dossier');

    dossier.up = false;
    await goTo(page, 'Banco');
    await scan(page, PATIENT, '026851016');
    await confirm(page);
    await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'OLD', 'S1', '200101'));
    await expect(page.getByText('Confezione scaduta')).toBeVisible();
    await expectAccessible(page, 'counter');

    for (const screen of ['Invii', 'Farmaci', 'Registro']) {
      await goTo(page, screen);
      await expect(page.getByRole('heading', { name: screen, level: 1 })).toBeVisible();
      await expectAccessible(page, screen);
    }
    await page.getByTestId('visit').first().click();
    await expect(page.getByRole('button', { name: 'Storna' })).toBeVisible();
    await expectAccessible(page, 'detail');
    await page.keyboard.press('Escape');
    for (const tab of [
      'Generali',
      'Farmacia',
      'Dossier',
      'Regole del Dossier',
      'Operatori',
      'Backup',
      'Tracciamento',
    ]) {
      await openSettings(page, tab);
      await expectAccessible(page, tab);
    }
    await page.keyboard.press('Alt+KeyL');
    await expectAccessible(page, 'locked');
  },
);
