import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './support/fixtures';
import { Machine } from './support/machine';
import {
  expectRegister,
  goTo,
  lineStatus,
  openSettings,
  OWNER,
  sell,
  setUpPharmacy,
  signIn,
} from './support/pharmacist';

const tag = '@durability';

async function backUp(page: Page, machine: Machine): Promise<Buffer> {
  await openSettings(page, 'Backup');
  await page.getByLabel('Cartella dei backup').fill(join(machine.dataDir, 'chiavetta'));
  await page.getByRole('button', { name: 'Fai un backup ora' }).click();
  await expect(page.getByText('.banco-backup')).toBeVisible();
  return readFile((await machine.filesIn('chiavetta'))[0]!);
}

const pick = (page: Page, buffer: Buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'copia.banco-backup', mimeType: 'application/octet-stream', buffer });

async function restore(page: Page, passphrase: string): Promise<void> {
  await page.getByRole('dialog').getByLabel('Frase di accesso').fill(passphrase);
  await page.getByRole('button', { name: 'Ripristina', exact: true }).click();
}

test(
  'a backup restores onto an empty machine; a cut file or a wrong passphrase changes nothing',
  { tag },
  async ({ machine, dossier }) => {
    const old = await Machine.create();
    let page = await old.start();
    await setUpPharmacy(page, dossier.url);
    await sell(page, 'SENT');
    await expect.poll(() => dossier.posted.length).toBe(1);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
    dossier.up = false;
    await sell(page, 'WAITING');
    const backup = await backUp(page, old);
    await old.dispose();

    dossier.up = true;
    page = await machine.start();
    await page.getByRole('button', { name: 'Configura la farmacia' }).click();
    await page.getByRole('button', { name: 'Ripristina da un backup' }).click();
    await pick(page, backup.subarray(0, -30));
    await expect(page.getByText('Il file è incompleto')).toBeVisible();
    await pick(page, backup);
    await restore(page, 'non me la ricordo');
    await expect(page.getByText('non è corretta')).toBeVisible();
    expect(
      (await machine.filesIn()).filter((file) => file.startsWith(join(machine.dataDir, 'real'))),
    ).toEqual([]);

    await restore(page, OWNER.passphrase);
    await page.getByRole('dialog').getByRole('button', { name: 'Avanti' }).click();
    await expect(page.getByRole('heading', { name: 'Accedi' })).toBeVisible();
    await signIn(page);
    await expectRegister(page, 2);
    await expect(page.getByTestId('visit')).toHaveText([/Inviata/, /Inviata/]);
    expect(dossier.posted).toHaveLength(2);
  },
);

test(
  'restoring keeps the present state first, and the dispenses newer than the backup',
  { tag },
  async ({ machine }) => {
    const old = await Machine.create();
    let page = await old.start();
    await setUpPharmacy(page);
    await sell(page, 'OLD');
    const backup = await backUp(page, old);
    await old.dispose();

    page = await machine.start();
    await setUpPharmacy(page);
    await sell(page, 'NEW');
    await openSettings(page, 'Backup');
    await page.getByRole('button', { name: 'Ripristina da un backup' }).click();
    await pick(page, backup);
    await restore(page, OWNER.passphrase);
    await page.getByRole('button', { name: 'Avanti' }).click();
    expect(await machine.filesIn('real', 'backups')).not.toEqual([]);
    await goTo(page, 'Banco');
    await expectRegister(page, 2);
  },
);
