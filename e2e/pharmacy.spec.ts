import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  enterPractice,
  expectRegister,
  goTo,
  lineStatus,
  NORVASC,
  NRE,
  openSettings,
  OTHER_PATIENT,
  PATIENT,
  saved,
  scan,
  scanBox,
  sell,
  setUpPharmacy,
  TEVA,
  type,
} from './support/pharmacist';

const tag = '@pharmacy';

const SLIP = '0500A4000000074';

async function other(page: Page, name: string): Promise<void> {
  await page.keyboard.press('Alt+KeyA');
  await page.getByRole('menuitem', { name }).click();
}

test('a routine dispense is scans and one key, and raises nothing', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'L1', 'S1'), dataMatrix(TEVA, 'L1', 'S2'));
  await expect(page.getByText('2 di 2')).toBeVisible();
  await expect(page.getByRole('main').getByRole('alert')).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Avvisi' })).toBeHidden();
  await page.keyboard.press('F10');
  await expect(saved(page)).toContainText('Testa Prova · 2 confezioni · Da pagare 4,00');
});

test(
  'a partial fill is owed, is finished offline by scanning the slip again, and a reversal reopens it',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await page.getByLabel('Connessione').uncheck();
    await scan(page, OTHER_PATIENT, SLIP, NORVASC);
    await page.getByLabel('Confezioni prescritte').fill('2');
    await expect(page.getByText('1 di 2 · ne resta 1')).toBeVisible();
    await confirm(page);
    await goTo(page, 'Sospesi');
    await expect(page.getByTestId('owed')).toHaveText(/Esempio Luigi.*NORVASC.*211/s);

    await scan(page, SLIP, TEVA);
    await expect(page.getByLabel('Cognome')).toHaveValue('Esempio');
    await expect(page.getByText('2 di 2')).toBeVisible();
    await confirm(page);
    await goTo(page, 'Sospesi');
    await expect(page.getByText('Nessun sospeso')).toBeVisible();

    await goTo(page, 'Registro');
    await page.getByTestId('visit').filter({ hasText: 'AMLODIPINA' }).click();
    await page.getByRole('button', { name: 'Storna', exact: true }).click();
    await page.getByLabel('Motivo dello storno').fill('Non ritirata');
    await page.keyboard.press('Enter');
    await expect(page.getByText(/Stornata il/)).toBeVisible();
    await page.keyboard.press('Escape');
    await goTo(page, 'Sospesi');
    await expect(page.getByTestId('owed')).toHaveCount(1);
  },
);

test('a medicine is put on hold, and later declined, with nothing sent', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  const recorded = page.getByTestId('notice').filter({ hasText: 'Registrato, senza consegna' });
  await scan(page, NRE);
  await page.getByLabel('Sospendi o rifiuta').selectOption('out-of-stock');
  await confirm(page, recorded);
  await goTo(page, 'Sospesi');
  await expect(page.getByTestId('owed')).toContainText('da ordinare');
  await page.getByRole('button', { name: 'Porta al banco' }).click();
  await expect(page.getByText('Dal Dossier')).toBeVisible();
  await page.getByLabel('Sospendi o rifiuta').selectOption('patient-refused');
  await confirm(page, recorded);
  await goTo(page, 'Sospesi');
  await expect(page.getByText('Nessun sospeso')).toBeVisible();
  await expectRegister(page, 2);
  await expect(page.getByTestId('visit')).toHaveText([
    /Rifiutato.*Solo registro/s,
    /Sospeso.*Solo registro/s,
  ]);
});

test(
  'a second supply of one ingredient needs a reason, which the record keeps',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await sell(page, 'L1');
    await scan(page, PATIENT, NORVASC);
    await page.keyboard.press('F10');
    await expect(page.getByText(/Stesso principio attivo già erogato/)).toBeVisible();
    await expect(page.getByLabel('Motivo per procedere comunque')).toBeFocused();
    await type(page, 'Viaggio');
    await page.keyboard.press('Enter');
    await confirm(page);
    await openSettings(page, 'Tracciamento');
    await expect(page.getByText('avviso superato: «Viaggio»')).toBeVisible();
  },
);

test('a repeatable paper prescription is offered at the next visit', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, PATIENT, NORVASC);
  await other(page, 'Ricetta privata ripetibile');
  await page.getByLabel('Confezioni prescritte').fill('10');
  await expect(page.getByTestId('amount-fullPrice')).toContainText('5,53');
  await confirm(page);
  await scan(page, PATIENT);
  await page
    .getByRole('region', { name: 'Ricette aperte' })
    .getByRole('button', { name: /9 × NORVASC/ })
    .click();
  await scan(page, NORVASC);
  await expect(page.getByText('2 di 10 · ne restano 8')).toBeVisible();
  await confirm(page);
});

test(
  'a visitor’s emergency supply and a preparation, collected by another and entered late, reach the dossier as such',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await other(page, 'tessera TEAM');
    await page.getByLabel('Stato', { exact: true }).fill('de');
    await page.getByLabel('Numero della tessera').fill('8027 6000 0112');
    await page.keyboard.press('Enter');
    await other(page, 'Preparazione magistrale');
    await expect(page.getByLabel('Composizione della preparazione')).toBeFocused();
    await page.getByLabel('Composizione della preparazione').fill('Acido salicilico 5%');
    await page.getByLabel('Prezzo €').fill('12,5');
    await page.getByLabel('Posologia').fill('1-0-1');
    await other(page, 'Consegna d’urgenza');
    await other(page, 'Ritira un’altra persona');
    await page.getByLabel('Ritirato da').fill('Greta Muster');
    await other(page, 'Consegna già avvenuta');
    await page.getByLabel('Consegnato il').fill('2-12-25 9.15');
    await expect(page.getByTestId('amount-total')).toContainText('12,50');
    await confirm(page);

    await expect
      .poll(() => dossier.all('MedicationDispense'))
      .toMatchObject([
        {
          subject: {
            identifier: { system: 'urn:oid:2.16.840.1.113883.2.9.4.3.7', value: 'DE.802760000112' },
          },
          medicationCodeableConcept: { text: 'Acido salicilico 5%' },
          type: { coding: [{ code: 'EM' }] },
          receiver: [{ display: 'Greta Muster' }],
          dosageInstruction: [{ text: '1-0-1' }],
          whenHandedOver: '2025-12-02T09:15:00+01:00',
        },
      ]);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
  },
);

test('a region with no table is not estimated, until the owner enters one', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, PATIENT, '0900A4000000011', NORVASC, NORVASC);
  await expect(page.getByTestId('amount-ticket')).toContainText('non stimato');
  await openSettings(page, 'Ticket');
  await page.getByRole('button', { name: 'Aggiungi una tabella' }).click();
  await page.getByLabel('Regione').selectOption('Toscana');
  const [notExempt, pathology] = [
    page.getByRole('group', { name: 'Non esenti' }),
    page.getByRole('group', { name: 'patologia' }),
  ];
  await notExempt.getByLabel('A confezione', { exact: true }).fill('1,75');
  await notExempt.getByLabel('Massimo a ricetta').fill('3');
  await pathology.getByLabel('A confezione', { exact: true }).fill('0');
  await page.getByRole('button', { name: 'Salva' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await goTo(page, 'Banco');
  await scanBox(page).focus();
  await expect(page.getByTestId('amount-total')).toContainText('6,58');
  await page.keyboard.press('Alt+KeyP');
  await expect(page.getByRole('table', { name: 'Importi riga per riga' }).getByRole('row')).toHaveText([
    /raggiunto il massimo per ricetta3,00/,
    /prezzo oltre quello di riferimento3,58/,
  ]);
});
