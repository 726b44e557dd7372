import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { findElectron } from '../scripts/electron-binary';
import { expect, test } from './support/fixtures';
import {
  confirm,
  expectRegister,
  importList,
  lineStatus,
  NORVASC,
  NRE,
  PATIENT,
  scan,
  setUpPharmacy,
  signIn,
  TEVA,
  type,
} from './support/pharmacist';

const executablePath = findElectron();

test.describe('the desktop app', () => {
  test.skip(!executablePath, 'The Electron binary is not installed.');

  test(
    `takes a dispense from scan to dossier${executablePath ? '' : ' (skipped: no Electron binary)'}`,
    { tag: '@electron' },
    async ({ machine, dossier }) => {
      async function open(): Promise<[ElectronApplication, Page]> {
        const app = await _electron.launch({ executablePath, args: ['.', '--data-dir', machine.dataDir] });
        const window = await app.firstWindow();
        await window.getByText('Italiano', { exact: true }).click();
        return [app, window];
      }

      dossier.up = false;
      let [app, page] = await open();
      await setUpPharmacy(page, dossier.url);
      await importList(page);
      await scan(page, PATIENT, NRE, NORVASC, TEVA);
      await page.keyboard.press('F6');
      await type(page, 'E02');
      await page.keyboard.press('Enter');
      await expect(page.getByTestId('verdict')).toHaveText('Pronto');
      await confirm(page);
      await app.close();

      [app, page] = await open();
      await signIn(page);
      await expectRegister(page, 1);
      dossier.up = true;
      await expect(lineStatus(page)).toHaveText('Dossier in linea');
      await app.close();
      expect(dossier.posted).toHaveLength(1);
      expect(await dossier.count('MedicationDispense')).toBe(1);
    },
  );
});
