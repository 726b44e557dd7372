import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { addDays, dayOf, instantOf } from '../core/calendar';
import { belgianCases } from '../core/practice/belgian-cases';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { confirm, enterPractice, expectRegister, goTo, scan } from './support/pharmacist';

const [{ patient, slip, packs }, other] = belgianCases(dayOf(instantOf(new Date())));

async function openOutsideHistory(page: Page, id: string): Promise<void> {
  await goTo(page, 'Assistiti');
  await scan(page, id);
  await expect(page.getByRole('main')).toContainText(id);
  await page.getByRole('tab', { name: 'Storia esterna' }).click();
}

const offer = (page: Page, buffer: Buffer): Promise<void> =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'storia.json', mimeType: 'application/json', buffer });

test(
  'a record leaves one pharmacy and enters another once, as outside history',
  { tag: '@belgium' },
  async ({ machine }) => {
    const page = await machine.start();
    await page.getByRole('radiogroup', { name: 'Paese' }).getByText('Belgio').click();
    await enterPractice(page);
    await scan(page, patient.id, slip!, ...packs.map((pack) => pack.scan));
    // The dossier's answer moves the line, and draws its fields anew.
    await expect(page.getByText('Dal Dossier')).toBeVisible();
    await page.getByLabel('Posologia').fill('3x2');
    await page.getByRole('checkbox', { name: 'Schema' }).check();
    await confirm(page);
    // In Belgium it may mean three times two, so the label does not choose.
    await page.keyboard.press('F3');
    await expect(page.getByRole('dialog')).toContainText('3x2');
    await page.keyboard.press('Escape');

    await openOutsideHistory(page, patient.id);
    const downloading = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Esporta la storia' }).click();
    const file = await readFile(await (await downloading).path());

    await goTo(page, 'Impostazioni');
    await page.getByRole('button', { name: 'Azzera l’esercitazione' }).click();
    await expect(page.getByText('Pronto per il prossimo assistito')).toBeVisible();
    const dialog = page.getByRole('dialog');

    await openOutsideHistory(page, other.patient.id);
    await offer(page, file);
    await expect(dialog).toContainText(/Il file è di .* Non è stato importato nulla/);
    await page.keyboard.press('Escape');

    await openOutsideHistory(page, patient.id);
    await offer(page, file.subarray(0, 900));
    await expect(dialog).toContainText(/Non è stato importato nulla.*riga/s);
    await page.keyboard.press('Escape');
    await offer(page, file);
    await expect(dialog).toContainText('Voci nuove: 3');
    await dialog.getByRole('button', { name: 'Importa come storia esterna' }).click();
    const entries = page.getByTestId('outside-entry');
    await expect(entries).toHaveCount(3);
    await expect(entries.filter({ hasText: 'Erogazione' })).toContainText(/Amlodipine.*3x2.*Proefapotheek/s);
    await expectAccessible(page, 'outside-history');

    await offer(page, Buffer.from(`\uFEFF${file}`, 'utf16le'));
    await expect(dialog).toContainText('non aggiunge nulla');
    await dialog.getByRole('button', { name: 'Va bene' }).click();
    await expect(entries).toHaveCount(3);
    await expectRegister(page, 0);

    // Years of history: only the rows in view are drawn, and the last can be reached.
    const resources = JSON.parse(String(file)).entry.map(({ resource }) => resource);
    const subject = { identifier: resources.find((each) => each.resourceType === 'Patient').identifier[0] };
    const many = Array.from({ length: 2000 }, (_, day) => ({
      resourceType: 'MedicationDispense',
      status: 'completed',
      subject,
      medication: { concept: { text: `Farmaco ${day}` } },
      whenHandedOver: addDays('2015-01-01', day),
    }));
    const entry = [{ resourceType: 'Patient', identifier: [subject.identifier] }, ...many].map(
      (resource) => ({ resource }),
    );
    await openOutsideHistory(page, patient.id);
    await offer(page, Buffer.from(JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry })));
    await dialog.getByRole('button', { name: 'Importa come storia esterna' }).click();
    await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '2004');
    await expect(async () => {
      await page.getByRole('main').evaluate((main) => main.scrollTo(0, main.scrollHeight));
      await expect(page.getByText('Farmaco 0', { exact: true })).toBeInViewport({ timeout: 500 });
    }).toPass();
    expect(await entries.count()).toBeLessThan(60);
  },
);
