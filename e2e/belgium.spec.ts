import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { dayOf, instantOf } from '../core/calendar';
import { belgianCases } from '../core/practice/belgian-cases';
import { sampleGtin } from '../core/practice/belgian-packs';
import { TRANSPARENCY_LINES } from '../core/catalog/list-fixtures';
import { ITALIAN_WORDS } from '../renderer/locales/italian-words';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  confirm,
  enterPractice,
  expectRegister,
  finishSetUp,
  goTo,
  lineStatus,
  openSettings,
  scan,
  signIn,
} from './support/pharmacist';

const tag = '@belgium';

test.use({ dossierFlags: ['--edition', 'be-1.1.0'] });

const CATALOGUE = [
  'cnk;name_nl;name_en;gtin;form;pack_size;ingredients;strengths;atc;group',
  `9900101;Tensoval;;${sampleGtin('9900101')};tabl.;28;Amlodipine;5 mg;C08CA01;1`,
  `9900102;Amlodipine Maas;Amlodipine Meuse;${sampleGtin('9900102')};tabl.;28;Amlodipine;5 mg;C08CA01;1`,
].join('\n');

function sample(id: string): { patient: string; slip: string; packs: string[] } {
  const { patient, slip, packs } = belgianCases(dayOf(instantOf(new Date()))).find((each) => each.id === id)!;
  return { patient: patient.id, slip: slip ?? '', packs: packs.map((pack) => pack.scan) };
}

const chooseCountry = (page: Page, name: string): Promise<void> =>
  page.getByRole('radiogroup', { name: 'Paese' }).getByText(name).click();

const click = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

const offerList = (page: Page, text: string): Promise<void> =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

/** All that the page says, in its text and in its labels, hints and options. */
async function expectNothingItalian(page: Page): Promise<void> {
  const words: string = await page.evaluate(`[
    ...[...document.body.querySelectorAll(':not(style, script)')].flatMap((each) => [
      ...[...each.childNodes].filter((node) => node.nodeType === 3).map((node) => node.data),
      ...['title', 'placeholder', 'aria-label'].map((name) => each.getAttribute(name)),
    ]),
  ].filter(Boolean).join('\\n')`);
  expect(words.split('\n').filter((line) => ITALIAN_WORDS.test(line))).toEqual([]);
}

test(
  'a Belgian pharmacy dispenses offline, sends once, and corrects',
  { tag },
  async ({ machine, dossier }) => {
    dossier.up = false;
    let page = await machine.start();
    await click(page, 'Configura la farmacia');
    await expect(page.getByLabel('Nome della farmacia')).toBeVisible();
    await chooseCountry(page, 'Belgio');
    await page.getByLabel('Nome della farmacia').fill('Apotheek De Proef');
    await page.getByLabel('Numero INAMI della farmacia').fill('299999');
    await page.getByLabel('Nome e cognome').fill('Lou Proef');
    await page.getByLabel('Numero INAMI del farmacista').fill('2-99998-66-001');
    await click(page, 'Avanti');
    await expect(page.getByText('Un numero INAMI ha 8 o 11 cifre')).toHaveCount(1);
    await expectNothingItalian(page);
    await page.getByLabel('Numero INAMI della farmacia').fill('29999901');
    await finishSetUp(page, dossier.url);

    await openSettings(page, 'Regole del Dossier');
    await expect(page.getByLabel('Edizione').locator('option')).toHaveText(['be-1.1.0']);
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await expectNothingItalian(page);
    }
    await goTo(page, 'Farmaci');
    await expect(page.getByText('Il catalogo è vuoto')).toBeVisible();
    await expectNothingItalian(page);
    await offerList(page, TRANSPARENCY_LINES.join('\n'));
    await expect(page.getByRole('dialog')).toContainText(
      '«Lista di trasparenza» è una lista di un altro Paese',
    );
    await click(page, 'Chiudi');
    await offerList(page, CATALOGUE);
    await click(page, 'Importa');
    await expect(page.getByRole('dialog')).toBeHidden();

    const { patient, slip, packs } = sample('substitution');
    await goTo(page, 'Banco');
    await scan(page, patient, slip, '9900101', ...packs);
    await expect(page.getByTestId('line')).toContainText('Amlodipine Maas');
    await expect(page.getByLabel('Motivo della sostituzione')).toHaveValue('brand-to-generic');
    await click(page, 'Condizioni');
    await page.getByLabel('Intervallo minimo').fill('21');
    await page.getByLabel('Istruzioni per il rimborso').selectOption('Non rimborsabile');
    await expectAccessible(page, 'terms');
    await click(page, 'Salva');
    await click(page, 'Nota e uso fuori indicazione');
    await page.getByLabel('Nota', { exact: true }).fill('Met water');
    await page.getByRole('checkbox', { name: 'Uso fuori indicazione' }).check();
    await page.getByLabel('Motivo dell’uso').fill('Raynaud');
    await click(page, 'Salva');
    await confirm(page);
    await expect(lineStatus(page)).toHaveText('Offline · 1 in coda');

    page = await machine.restart();
    await signIn(page);
    await scan(page, slip, '9900101');
    await expect(page.getByText('Troppo presto')).toBeVisible();
    await page.keyboard.press('Alt+KeyX');
    await expectRegister(page, 1);
    dossier.up = true;
    await expect(page.getByTestId('visit')).toContainText('Inviata');
    expect(dossier.posted).toHaveLength(1);
    const [dispense, ...others] = await dossier.all('MedicationDispense');
    expect(others).toEqual([]);
    expect(dispense).toMatchObject({ subject: { identifier: { value: patient } }, quantity: { value: 1 } });
    expect(JSON.stringify(dispense)).toMatch(/^(?=.*Amlodipine Maas)(?=.*Met water)(?=.*Raynaud)/);

    await page.getByTestId('visit').click();
    const detail = page.getByRole('dialog');
    await expect(detail).toContainText(`DGUID ${dispense.identifier.at(-1).value}`);
    await expect(detail).toContainText(`SGUID ${dispense.context.identifier.value}`);
    await expect(detail).toContainText(/almeno 21 giorni.*Non rimborsabile.*Raynaud.*Met water/s);
    await click(page, 'Correggi');
    await page.getByLabel('Motivo della correzione').fill('Twee dozen');
    await page.getByLabel('Confezioni erogate').fill('2');
    await page.keyboard.press('F10');
    await expect(page.getByTestId('notice')).toContainText('Correzione salvata');
    await expect
      .poll(async () => (await dossier.all('MedicationDispense')).map(({ quantity }) => quantity.value))
      .toEqual([2]);
  },
);

test('the prescriber’s terms stop a dispense, and an unknown GTIN does not', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await chooseCountry(page, 'Belgio');
  await enterPractice(page);
  async function begin(id: string, ...packs: number[]): Promise<void> {
    await page.keyboard.press('Alt+KeyX');
    const codes = sample(id);
    await scan(page, codes.patient, codes.slip);
    await expect(page.getByText('Dal Dossier')).toBeVisible();
    await scan(page, ...packs.map((at) => codes.packs[at]!));
  }
  async function expectStopped(text: string): Promise<void> {
    await page.keyboard.press('F10');
    await expect(page.getByRole('alert').filter({ hasText: text })).toBeVisible();
    await expect(page.getByTestId('verdict')).toContainText('1 cosa da sistemare');
  }

  await begin('not-yet-valid', 0);
  await expectStopped('La ricetta vale solo dal');
  await begin('not-substitutable', 0);
  await expectStopped('Il medico ha escluso la sostituzione');
  await begin('interval', 0, 1);
  await expectStopped('Il medico ne consente 1 per volta');
  await begin('interval', 0);
  await confirm(page);
  await begin('interval', 1);
  await expectStopped('Troppo presto');

  await page.keyboard.press('Alt+KeyX');
  const { patient, packs } = sample('unknown-gtin');
  await scan(page, patient, packs[0]!);
  await expect(page.getByText('Il catalogo non conosce questo GTIN')).toBeVisible();
  await scan(page, packs[1]!, packs[0]!.replace(/X1$/, 'X2'));
  await expect(page.getByLabel('Lotto')).toHaveValue('DX368E');
  await expect(page.getByLabel('Confezioni erogate')).toHaveValue('2');
  await confirm(page);
  await expectRegister(page, 2);
});

test('no Belgian screen, paper or export says anything Italian', { tag }, async ({ machine }) => {
  // It walks every screen in four languages.
  const page = await machine.start();
  await enterPractice(page);
  await goTo(page, 'Impostazioni');
  await chooseCountry(page, 'Belgio');
  await click(page, 'Azzera l’esercitazione e cambia Paese');
  await expect(page.getByRole('navigation')).toContainText('Proefapotheek');

  const { patient, slip, packs } = sample('substitution');
  await scan(page, patient, slip, ...packs);
  await expect(page.getByTestId('terms')).toContainText('Hypertension');
  await goTo(page, 'Assistiti');
  await click(page, 'Modifica i dati personali');
  await page.getByLabel('Identità di genere').selectOption('Altro');
  await page.getByLabel('E-mail').fill('claire');
  await click(page, 'Aggiungi una persona');
  await page.getByLabel('Persona di riferimento 1: Nome').fill('Luc Exemple');
  await click(page, 'Salva');
  await expect(page.getByText('Non è un indirizzo e-mail')).toBeVisible();
  await expectAccessible(page, 'personal details');
  await page.getByRole('textbox', { name: 'E-mail', exact: true }).fill('claire@example.org');
  await click(page, 'Salva');
  await expect(page.getByRole('dialog')).toBeHidden();
  await goTo(page, 'Banco');
  await confirm(page);
  await page.keyboard.press('F3');
  for (const kind of await page.getByRole('dialog').getByRole('radiogroup').first().locator('label').all()) {
    await kind.click();
    await expectNothingItalian(page);
  }
  await expect(page.getByRole('dialog')).toContainText('Amlodipine Mosa');
  await page.keyboard.press('Escape');

  await expectRegister(page, 1);
  await page.getByTestId('visit').click();
  await expect(page.getByRole('dialog')).toContainText('DGUID');
  await expectNothingItalian(page);
  await page.keyboard.press('Escape');
  await goTo(page, 'Giornata');
  await click(page, 'Esporta…');
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Salva il file')]);
  const csv = await readFile(await download.path(), 'utf8');
  expect(csv).toMatch(/CNK.*9900102/s);
  expect(csv).not.toMatch(ITALIAN_WORDS);

  await goTo(page, 'Farmaci');
  await page.getByLabel('Cerca un farmaco').fill('foliumzuur');
  await expect(page.getByRole('grid')).toContainText('Folic acid Lys');
  await goTo(page, 'Banco');
  await scan(page, patient, sample('off-label').packs[0]!, 'BEP1TEST9999');
  await goTo(page, 'Assistiti');
  await expect(page.getByRole('region', { name: 'Dati personali' })).toContainText(
    /Rue de l’Essai 12 int. B.*claire@example.org.*Altro.*Luc Exemple/s,
  );
  for (const language of ['Italiano', 'English', 'Français', 'Nederlands']) {
    await page.getByRole('navigation').locator('[aria-keyshortcuts^="Alt+"]').last().click();
    await page.getByRole('tab').first().click();
    await page.getByText(language, { exact: true }).click();
    await expect(page.getByRole('radio', { name: language })).toBeChecked();
    for (const screen of await page.getByRole('navigation').locator('[aria-keyshortcuts^="Alt+"]').all()) {
      await screen.click();
      await expect(page.getByRole('main').getByRole('heading', { level: 1 })).toBeAttached();
      await expectNothingItalian(page);
      for (const tab of await page.getByRole('tab').all()) {
        await tab.click();
        await expectNothingItalian(page);
      }
    }
    for (const key of ['F1', 'Control+KeyK']) {
      await page.keyboard.press(key);
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectNothingItalian(page);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
  }
});
