import { expect as byDefault, type Page } from '@playwright/test';

// What a pharmacist does, in the Italian interface. All the people are invented.

/** Soaks and benchmarks run outside Playwright's runner, and so without its configuration. */
export const expect = byDefault.configure({ timeout: 60_000 });

export const OWNER = {
  name: 'Prova Farmacista',
  personId: 'FRMPRV75C52Z999X',
  passphrase: 'sciroppo di lampone',
  pin: '4821',
};
export const PATIENT = 'TSTPRV80A41Z999I';
export const OTHER_PATIENT = 'SMPLGU55C14Z999A';
export const NRE = '0500A4000000017';
export const NORVASC = '027428010';
export const TEVA = '038548032';

export const dataMatrix = (aic: string, lot: string, serial: string, expiry = '491231'): string =>
  `010809999900001817${expiry}10${lot}\x1d21${serial}\x1d716${aic}`;

/** Presses the keys as a wedge scanner does: a few milliseconds apart by their own stamps, however busy the page. */
export async function scan(page: Page, ...codes: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (const code of codes) {
    const keys = [...code, '\r'];
    const start = Date.now() / 1000;
    const presses = keys.flatMap((character, at) => {
      const timestamp = start + at * 0.002;
      const key =
        character === '\r'
          ? { key: 'Enter', code: 'Enter', text: '\r', windowsVirtualKeyCode: 13 }
          : character === '\x1d'
            ? { key: ']', code: 'BracketRight', modifiers: 2 }
            : { key: character, text: character };
      return [
        session.send('Input.dispatchKeyEvent', { type: 'keyDown', timestamp, ...key }),
        session.send('Input.dispatchKeyEvent', { type: 'keyUp', timestamp, key: key.key }),
      ];
    });
    await Promise.all(presses);
    // A hand moves to the next barcode.
    await page.waitForTimeout(keys.length * 2 + 80);
  }
  await session.detach();
}

export const type = (page: Page, text: string): Promise<void> => page.keyboard.type(text, { delay: 90 });

export const scanBox = (page: Page) => page.getByRole('combobox', { name: 'Scansiona o cerca' });

export const goTo = (page: Page, screen: string): Promise<void> =>
  page.getByRole('navigation').getByRole('button', { name: screen }).click();

export async function openSettings(page: Page, tab: string): Promise<void> {
  await goTo(page, 'Impostazioni');
  await page.getByRole('tab', { name: tab, exact: true }).click();
}

export async function enterPractice(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Prova con dati di esempio' }).click();
  await expect(page.getByText('Pronto per il prossimo assistito')).toBeVisible();
}

/** Sets up a real pharmacy, and returns its recovery key. */
export async function setUpPharmacy(page: Page, dossierUrl = ''): Promise<string> {
  await page.getByRole('button', { name: 'Configura la farmacia' }).click();
  await page.getByLabel('Nome della farmacia').fill('Farmacia al Ponte');
  await page.getByLabel('Codice ministeriale').fill('99002');
  await page.getByLabel('Regione').selectOption('Veneto');
  await page.getByLabel('Nome e cognome').fill(OWNER.name);
  await page.getByLabel('Codice fiscale').fill(OWNER.personId.toLowerCase());
  return finishSetUp(page, dossierUrl);
}

/** The steps that every country has. */
export async function finishSetUp(page: Page, dossierUrl: string): Promise<string> {
  await fillCredentials(page, OWNER.passphrase, OWNER.pin);
  await page.getByRole('button', { name: 'Avanti' }).click();
  const recoveryKey = await page.getByTestId('recovery-key').innerText();
  await page.getByLabel('L’ho stampata o trascritta').check();
  await page.getByRole('button', { name: 'Avanti' }).click();
  await page.getByLabel('Indirizzo del Dossier').fill(dossierUrl);
  await page.getByRole('button', { name: 'Apri il banco' }).click();
  await expect(scanBox(page)).toBeVisible();
  return recoveryKey;
}

export async function fillCredentials(page: Page, passphrase: string, pin = ''): Promise<void> {
  await page.getByLabel('Frase di accesso', { exact: true }).fill(passphrase);
  await page.getByLabel('Ripeti la frase').fill(passphrase);
  await page.getByLabel('PIN', { exact: true }).fill(pin);
}

export async function signIn(page: Page, secret = OWNER.passphrase): Promise<void> {
  await page.getByLabel(/frase di accesso/i).fill(secret);
  await page.getByRole('button', { name: 'Entra' }).click();
  await expect(scanBox(page)).toBeVisible();
}

export const saved = (page: Page) => page.getByTestId('notice').filter({ hasText: 'Erogazione salvata' });

let lastConfirmed = 0;

/** Never twice in one second, as no hand would: records keep their time to the second, and a tie has no order. */
export async function confirm(page: Page, notice = saved(page)): Promise<void> {
  await page.waitForTimeout(Math.max(0, 1000 - (Date.now() - lastConfirmed)));
  await page.keyboard.press('F10');
  await expect(notice).toBeVisible();
  lastConfirmed = Date.now();
}

/** Clicks practice's barcodes from left to right, as the README says to. */
export async function scanPracticeCodes(page: Page): Promise<void> {
  const barcodes = page.getByRole('region', { name: 'Codici di prova' }).getByRole('button');
  await expect(barcodes.first()).toBeVisible();
  for (const barcode of await barcodes.all()) await barcode.click();
}

/** Sells one pack of the given lot to a patient, with no prescription. */
export async function sell(page: Page, lot: string, patient = PATIENT): Promise<void> {
  await scan(page, patient, dataMatrix(TEVA, lot, `S${lot}`));
  await confirm(page);
}

/** Gives a reason for each of that many warnings. */
export async function giveReasons(page: Page, count: number): Promise<void> {
  const reasons = page.getByLabel('Motivo per procedere comunque');
  for (let left = count; left > 0; left--) {
    await expect(reasons).toHaveCount(left);
    await reasons.first().fill('Ricetta in arrivo');
    await reasons.first().press('Enter');
  }
}

/** Sells a pack of an imported list, which is prescription-only. The last code is the pack's. */
export async function sellWithReason(page: Page, ...codes: string[]): Promise<void> {
  await scan(page, ...codes);
  await giveReasons(page, 1);
  await confirm(page);
}

export async function expectRegister(page: Page, count: number): Promise<void> {
  await goTo(page, 'Registro');
  if (count === 0) await expect(page.getByText('Ancora nessuna erogazione')).toBeVisible();
  await expect(page.getByTestId('visit')).toHaveCount(count);
}

export const lineStatus = (page: Page) => page.getByTestId('line-status');

/** A Lista di trasparenza in AIFA's layout and encoding, with a few real prices. */
const LIST = [
  'Principio attivo;Confezione di riferimento;ATC;AIC;Farmaco;Confezione;Ditta;Prezzo riferimento SSN;Prezzo Pubblico 15 Novembre 2021;Differenza;Nota;Codice gruppo equivalenza',
  "Amlodipina;28 UNITA' 5 MG;C08CA01;27428010;NORVASC;28 compresse 5 mg;PFIZER;3,74 \x80;5,53 \x80;1,79 \x80;;AMG",
  "Amlodipina;28 UNITA' 5 MG;C08CA01;38548032;AMLODIPINA TEVA;28 compresse 5 mg;TEVA;3,74 \x80;3,74 \x80;0,00 \x80;;AMG",
  "Acarbosio;40 UNITA' 100 MG;A10BF01;26851016;GLUCOBAY;40 compresse 100 mg;BAYER;5,63 \x80;8,04 \x80;2,41 \x80;;H1A",
].join('\r\n');

export async function importList(page: Page, file?: string): Promise<void> {
  await goTo(page, 'Farmaci');
  await page
    .locator('input[type=file]')
    .setInputFiles(file ?? { name: 'lista.csv', mimeType: 'text/csv', buffer: Buffer.from(LIST, 'latin1') });
  await page.getByRole('button', { name: 'Importa', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await goTo(page, 'Banco');
}

/** Goes to the outbox and waits for a whole pass: sending, then the neighbours' news. */
export async function sendNow(page: Page): Promise<void> {
  await goTo(page, 'Invii');
  const button = page.getByRole('button', { name: 'Invia ora' });
  await button.click();
  await expect(button).toBeEnabled();
}
