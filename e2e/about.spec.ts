import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { manifestOf, ROOT } from '../scripts/programs';
import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  importList,
  lineStatus,
  NRE,
  OWNER,
  PATIENT,
  scan,
  scanBox,
  setUpPharmacy,
  TEVA,
  type,
} from './support/pharmacist';

const about = (page: Page) => page.getByRole('dialog', { name: 'Informazioni su Banco' });

async function saveReport(page: Page): Promise<string> {
  const downloaded = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Salva il rapporto per l’assistenza' }).click();
  return readFile(await (await downloaded).path(), 'utf8');
}

test('a support report tells of a refusal, and of a store that will not open, and names nobody @pharmacy', async ({
  machine,
  dossier,
}) => {
  let page = await machine.start();
  const recoveryKey = await setUpPharmacy(page, dossier.url);
  await importList(page);
  const words = `Segretini Ermenegilda ${PATIENT}`;
  const issue = [
    {
      severity: 'error',
      code: 'business-rule',
      diagnostics: words,
      details: { text: words },
      expression: [words],
    },
    { severity: 'error', code: 'segretini' },
  ];
  dossier.fault = () => ({ status: 422, body: JSON.stringify({ resourceType: 'OperationOutcome', issue }) });
  await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'LOTTO77', 'SERIE88'));
  await page.getByLabel('Cognome').fill('Segretini');
  await page.getByLabel('Nome', { exact: true }).fill('Ermenegilda');
  await confirm(page);
  await expect(lineStatus(page)).toHaveText('Dossier in linea · 1 da rivedere');
  expect(JSON.stringify(dossier.posted)).toContain('Segretini');

  await page.keyboard.press('Control+K');
  await type(page, 'assistenza');
  await page.keyboard.press('Enter');
  for (const fact of [
    manifestOf(ROOT).version,
    `Node ${process.versions.node}`,
    'it-0.1.1',
    machine.dataDir,
  ]) {
    await expect(about(page)).toContainText(fact);
  }
  const working = await saveReport(page);
  expect(JSON.parse(working)).toMatchObject({
    failure: null,
    host: {
      shell: 'browser',
      files: {
        journal: { damaged: 0 },
        lists: { trasparenza: { date: '2021-11-15', packs: 3 } },
        connection: { login: 'none', loopback: true },
      },
    },
    database: { rows: { visits: 1, patients: 1 }, queue: { queued: 0, refused: 1 } },
    workstation: { refusals: [{ status: 422, issues: { 'business-rule': 1, other: 1 } }] },
  });

  await machine.stop();
  await writeFile(join(machine.dataDir, 'real', 'journal', 'identity'), 'BANCO-JOURNAL 2\n');
  page = await machine.start();
  const failed = await saveReport(page);
  expect(JSON.parse(failed)).toMatchObject({
    failure: 'newer-format',
    host: { files: { journal: { error: 'newer-format' }, hasKeyring: true } },
    database: { queue: { refused: 1 } },
    workstation: null,
  });

  const patient = ['Segretini', 'Ermenegilda', PATIENT, NRE, TEVA, 'AMLODIPINA', 'LOTTO77', 'SERIE88'];
  const pharmacy = [
    OWNER.name,
    OWNER.personId,
    OWNER.passphrase,
    recoveryKey,
    'Ponte',
    '127.0.0.1',
    machine.dataDir,
  ];
  const both = (working + failed).toLowerCase();
  expect([...patient, ...pharmacy].filter((secret) => both.includes(secret.toLowerCase()))).toEqual([]);
});

test('the page answers a native menu on any screen, and keeps Alt from it after a shortcut @electron', async ({
  machine,
}) => {
  const page = await machine.start();
  await page.addInitScript(`
    window.bancoMenu = { onAbout: (show) => (window.showAbout = show), setLanguage: (to) => (window.menuIn = to) };
    addEventListener('keyup', (event) => (window.releaseKept = event.defaultPrevented));`);
  await page.reload();
  const practice = page.getByRole('button', { name: 'Prova con dati di esempio' });
  await expect(practice).toBeVisible();
  expect(await page.evaluate('menuIn')).toBe('it');
  await page.evaluate('showAbout()');
  await expect(about(page)).toContainText('Apache-2.0');
  await page.keyboard.press('Escape');
  await practice.click();

  await expect(scanBox(page)).toBeFocused();
  await page.evaluate('showAbout()');
  await expect(about(page)).toContainText('it-0.1.1');
  await page.keyboard.press('Escape');
  await expect(scanBox(page)).toBeFocused();
  await page.keyboard.press('Alt+Digit4');
  expect(await page.evaluate('releaseKept')).toBe(true);
  await page.keyboard.press('Alt');
  expect(await page.evaluate('releaseKept')).toBe(false);
  await page.getByRole('navigation').getByRole('button', { name: 'Informazioni' }).click();
  await expect(about(page)).toBeVisible();
});
