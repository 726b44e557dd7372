import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { shiftClock } from './support/damage';
import { expect, test } from './support/fixtures';
import {
  confirm,
  enterPractice,
  goTo,
  NORVASC,
  NRE,
  openSettings,
  OTHER_PATIENT,
  PATIENT,
  saved,
  scan,
  TEVA,
  type,
} from './support/pharmacist';

const tag = '@pharmacy';
const DAY = 86_400_000;

const card = (page: Page, name: string) => page.getByRole('region', { name });

async function save(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Salva' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function expectStopUntilReason(page: Page, warning: RegExp): Promise<void> {
  await expect(page.getByText(warning)).toBeVisible();
  await page.keyboard.press('F10');
  await expect(page.getByLabel('Motivo per procedere comunque')).toBeFocused();
  await expect(saved(page)).toBeHidden();
  await type(page, 'Medico');
  await page.keyboard.press('Enter');
  await confirm(page);
}

test(
  'an allergy entered on the page stops the dispense in hand until a reason is given',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await scan(page, PATIENT, NORVASC);
    await expect(page.getByLabel('Confezioni erogate')).toBeVisible();
    await goTo(page, 'Assistiti');
    await expect(page.getByRole('heading', { name: 'Testa Prova' })).toBeVisible();
    const add = page.getByRole('button', { name: 'Aggiungi un’allergia' });
    const name = page.getByRole('dialog').getByLabel('Principio attivo, classe');
    await add.click();
    await name.fill('amlo');
    await page.getByRole('option', { name: 'Amlodipina' }).first().click();
    await expectAccessible(page, 'allergy');
    await save(page);
    await add.click();
    await name.fill('penicillina');
    await name.press('Enter');
    await expect(card(page, 'Allergie')).toContainText(/Amlodipina.*Penicilline.*J01C/);
    await goTo(page, 'Banco');
    await expectStopUntilReason(page, /allergico a: Amlodipina/);
  },
);

test('a lapsed plan stops the dispense until a reason is given', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await goTo(page, 'Assistiti');
  await page.getByRole('combobox', { name: 'Assistito', exact: true }).fill('testa');
  await page.getByRole('option', { name: /Testa Prova/ }).click();
  await page.getByRole('button', { name: 'Aggiungi un piano' }).click();
  const dialog = page.getByRole('dialog');
  const daily = dialog.getByLabel('Quantità al giorno');
  await daily.fill('mezza');
  await expect(dialog).not.toContainText('Un numero come');
  await daily.press('Enter');
  await expect(dialog.getByRole('combobox')).toBeFocused();
  await dialog.getByRole('combobox').fill('norvasc');
  await expect(dialog).toContainText('Scegli un farmaco');
  await page.getByRole('option', { name: NORVASC }).click();
  // Each error stays for just as long as it is true.
  await expect(dialog).not.toContainText('Scegli un farmaco');
  await expect(dialog).toContainText('Un numero come');
  await daily.fill('0,5');
  const end = dialog.getByRole('textbox').last();
  await end.fill('31/2/24');
  await end.press('Enter');
  await expect(dialog).toContainText('Data non valida');
  await expectAccessible(page, 'plan');
  await end.fill('2-3-24');
  await save(page);
  await expect(card(page, 'Piani terapeutici')).toContainText(
    /NORVASC.*Scaduto.*0,5 al giorno · fino al 02\/03\/2024/,
  );
  await scan(page, NRE, TEVA);
  await expectStopUntilReason(page, /piano terapeutico di questo farmaco non è in corso/);
});

test(
  'a patient never seen gets a name and an exemption, which is changed and removed',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await goTo(page, 'Assistiti');
    await scan(page, 'FRMPRV75C52Z999X');
    await expect(page.getByText('Mai visto a questo banco')).toBeVisible();
    await page.getByRole('button', { name: 'Modifica il nome' }).click();
    await page.getByLabel('Cognome').fill('D’Inventato');
    await save(page);
    await expect(page.getByRole('heading', { name: 'D’Inventato' })).toBeVisible();
    await page.getByRole('button', { name: 'Aggiungi un’esenzione' }).click();
    await page.getByRole('dialog').getByLabel('Codice di esenzione').fill('e01');
    await page.getByRole('option', { name: /^E01/ }).click();
    await save(page);
    const entry = card(page, 'Esenzioni').getByRole('button', { name: /E01/ });
    await entry.click();
    await page.getByRole('dialog').getByLabel('Stato').selectOption('Sospesa');
    await save(page);
    await expect(entry).toContainText('Sospesa');
    await entry.click();
    await page.getByRole('button', { name: 'Elimina', exact: true }).click();
    await page.getByRole('button', { name: 'Conferma l’eliminazione' }).click();
    await expect(card(page, 'Esenzioni')).toContainText('Nessuna registrata');
    await openSettings(page, 'Tracciamento');
    await expect(
      page.getByRole('row').filter({ hasText: 'Assistito salvato' }).filter({ hasText: 'FRMPRV75C52Z999X' }),
    ).toHaveCount(4);
  },
);

test('the chart joins equivalents, and shows a gap and the next refill', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  for (const [pack, daysLater] of [
    [NORVASC, 39],
    [TEVA, 0],
  ] as const) {
    await scan(page, OTHER_PATIENT, pack);
    await page.getByLabel('Posologia').fill('1-0-0');
    await confirm(page);
    await shiftClock(page, daysLater * DAY);
  }
  await goTo(page, 'Assistiti');
  await scan(page, OTHER_PATIENT);
  const row = page.getByTestId('supply');
  await expect(row).toHaveText(/AMLODIPINA.*1 al giorno.*73%.*tra 28 giorni/);
  await expect(row.getByRole('img')).toHaveAccessibleName(/^Coperto.*Scoperto.*Coperto/);
  await expect(row.locator('[data-state=covered]').first()).not.toHaveCSS(
    'background-color',
    'rgba(0, 0, 0, 0)',
  );
  await expectAccessible(page, 'patient');
});
