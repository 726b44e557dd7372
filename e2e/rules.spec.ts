import type { Page } from '@playwright/test';
import { PROFILE } from '../core/countries/italy/systems';
import { loadEdition } from '../profiles/load-edition';
import { archive } from '../profiles/samples/archive';
import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  enterPractice,
  goTo,
  importList,
  NORVASC,
  NRE,
  openSettings,
  OTHER_PATIENT,
  PATIENT,
  saved,
  scan,
  sell,
  sendNow,
  setUpPharmacy,
  TEVA,
} from './support/pharmacist';

const tag = '@profiles';

/** A region's package in which a Medication must have an expiry date as well as a lot. */
async function regionalPackage(fhirVersion = '4.0.1'): Promise<Buffer> {
  const { definitions } = await loadEdition('it-0.1.1');
  const medication: any = structuredClone(definitions.find((each: any) => each.url === PROFILE.medication));
  medication.differential.element.push({
    id: 'Medication.batch.expirationDate',
    path: 'Medication.batch.expirationDate',
    min: 1,
  });
  const manifest = { name: 'it.regione.prova', version: '2.0.0', fhirVersions: [fhirVersion] };
  return Buffer.from(archive({ 'package/package.json': manifest, 'package/medication.json': medication }));
}

const pick = (page: Page, buffer: Buffer) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'regole.tgz', mimeType: 'application/gzip', buffer });

async function activate(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Attiva' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test(
  'a region’s package is previewed, enforced at the counter, remembered, and undone',
  { tag },
  async ({ machine }) => {
    let page = await machine.start();
    await enterPractice(page);
    await page.getByLabel('Connessione').uncheck();
    await sell(page, 'WITH-EXPIRY');
    await scan(page, OTHER_PATIENT, TEVA);
    await page.getByLabel('Lotto').fill('NO-EXPIRY');
    await confirm(page);

    await openSettings(page, 'Regole del Dossier');
    await pick(page, await regionalPackage('5.0.0'));
    await expect(page.getByText(/Il pacchetto è per FHIR R5/)).toBeVisible();
    await pick(page, (await regionalPackage()).subarray(0, -40));
    await expect(page.getByText('Il pacchetto è incompleto')).toBeVisible();
    await pick(page, await regionalPackage());
    await expect(page.getByRole('row', { name: /Medication.batch.expirationDate/ })).toContainText(
      /Cardinalità\s*0\.\.1\s*1\.\.1/,
    );
    await expect(page.getByText('non rispettano le nuove regole: 1 su 2')).toBeVisible();
    await activate(page);

    page = await machine.restart();
    await expect(page.getByText('Pronto per il prossimo assistito')).toBeVisible();
    await scan(page, PATIENT, '033007042');
    await page.getByLabel('Lotto').fill('L3');
    await page.keyboard.press('F10');
    await expect(page.getByLabel('Scadenza')).toBeFocused();
    await expect(page.getByText('Scadenza: Il Dossier richiede questo dato')).toBeVisible();
    await expect(saved(page)).toBeHidden();
    await page.getByLabel('Scadenza').fill('12/49');
    await confirm(page);

    await openSettings(page, 'Regole del Dossier');
    await page.getByRole('button', { name: 'Torna a it-0.1.1' }).click();
    await activate(page);
    await expect(page.getByText('Regole in uso')).toHaveText('Regole in uso: it-0.1.1');
    await goTo(page, 'Registro');
    await page.getByTestId('visit').first().click();
    await page.getByText('Dettagli tecnici').click();
    await expect(page.getByText('Verificata con')).toContainText('it.regione.prova 2.0.0');
  },
);

test.describe('a dossier on the earlier edition', () => {
  test.use({ dossierFlags: ['--edition', 'it-0.1.0'] });

  test(
    'refuses a visit, and takes the same one once the edition is set',
    { tag },
    async ({ machine, dossier }) => {
      const page = await machine.start();
      await setUpPharmacy(page, dossier.url);
      await importList(page);
      await scan(page, PATIENT, NRE, NORVASC, dataMatrix(TEVA, 'L1', 'S1'));
      await confirm(page);
      await sendNow(page);
      await expect(page.getByTestId('visit')).toContainText('Sostituzione: ');

      await openSettings(page, 'Regole del Dossier');
      await page.getByLabel('Edizione della guida').selectOption('it-0.1.0');
      await expect(page.getByText('rispettano le nuove regole')).toContainText('Tutte');
      await activate(page);
      await goTo(page, 'Invii');
      await page.getByRole('button', { name: 'Invia di nuovo' }).click();
      await expect(page.getByText('Niente in attesa')).toBeVisible();
      const [dispense] = await dossier.all('MedicationDispense');
      expect(dispense.substitution.type.coding[0].system).toBe('urn:oid:2.16.840.1.113883.2.9.6.1.53');
    },
  );
});
