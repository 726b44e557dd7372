import { filesHolding, shiftClock } from './support/damage';
import { expect, test } from './support/fixtures';
import {
  confirm,
  expectRegister,
  fillCredentials,
  goTo,
  lineStatus,
  openSettings,
  OWNER,
  PATIENT,
  scan,
  scanBox,
  sell,
  setUpPharmacy,
  signIn,
  TEVA,
} from './support/pharmacist';

const tag = '@durability';

test('nothing on the disk or in a log names a patient', { tag }, async ({ machine, dossier }) => {
  // Not the practice samples, which the application's own files hold.
  const [patient, nre] = ['TSTPRV80A41Z99VX', '0500A4718293645'];
  const page = await machine.start();
  await setUpPharmacy(page, dossier.url);
  await scan(page, patient, nre, TEVA);
  await page.getByLabel('Cognome').fill('Zanzarottoli');
  await page.getByLabel('Nome', { exact: true }).fill('Ermengarda');
  await confirm(page);
  await expect.poll(() => dossier.count('MedicationDispense')).toBe(1);
  await scan(page, patient, TEVA);
  await expect(page.getByLabel('Cognome')).toHaveValue('Zanzarottoli');
  await openSettings(page, 'Backup');
  await page.getByRole('button', { name: 'Fai un backup ora' }).click();
  await expect(page.getByText('.banco-backup')).toBeVisible();
  await goTo(page, 'Banco');
  // Stored in the clear, as a value and as a key, to prove that the search would find it.
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const open = indexedDB.open('marker');
        open.onupgradeneeded = () =>
          open.result.createObjectStore('plain').put('Valoreinchiaro', 'Chiaveinchiaro');
        open.onsuccess = resolve;
      }),
  );
  await machine.stop();

  expect(await filesHolding(machine, 'Valoreinchiaro')).not.toEqual([]);
  expect(await filesHolding(machine, 'Chiaveinchiaro')).not.toEqual([]);
  for (const secret of [patient, nre, 'Zanzarottoli', 'Ermengarda', OWNER.passphrase]) {
    expect(await filesHolding(machine, secret), secret).toEqual([]);
    expect(machine.logs).not.toContain(secret);
  }
});

test(
  'a colleague takes over by PIN, is the performer, and cannot change the settings',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await openSettings(page, 'Operatori');
    await page.getByRole('button', { name: 'Aggiungi un operatore' }).click();
    await page.getByLabel('Nome e cognome').fill('Anna Modello');
    await page.getByLabel('Codice fiscale').fill('MDLNNA92L47Z999A');
    await fillCredentials(page, 'una frase tutta sua', '7350');
    await page.getByRole('button', { name: 'Salva' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();

    await page.keyboard.press('Alt+KeyL');
    await page.getByLabel('Chi sei').selectOption('Anna Modello');
    await signIn(page, '7350');
    await sell(page, 'ONE');
    await expect
      .poll(() => dossier.all('MedicationDispense'))
      .toMatchObject([{ performer: [{ actor: { identifier: { value: 'MDLNNA92L47Z999A' } } }] }]);
    await goTo(page, 'Impostazioni');
    await expect(page.getByRole('tab')).toHaveText(['Generali']);

    await page.keyboard.press('Alt+KeyL');
    await page.getByLabel('Chi sei').selectOption(OWNER.name);
    await signIn(page, OWNER.pin);
    await openSettings(page, 'Tracciamento');
    await expect(page.getByRole('row').filter({ hasText: 'Erogazione confermata' })).toContainText(
      'Anna Modello',
    );
    await expect(page.getByRole('row').filter({ hasText: 'Assistito consultato' })).toContainText(PATIENT);
    await page.getByRole('button', { name: 'Verifica' }).click();
    await expect(page.getByText('Catena integra')).toBeVisible();
  },
);

test(
  'an idle counter locks, shows no patient, and goes on sending',
  { tag },
  async ({ machine, dossier }) => {
    dossier.up = false;
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await sell(page, 'ONE');
    await scan(page, PATIENT);
    await shiftClock(page, 11 * 60_000);
    await expect(page.getByText('Banco è bloccato')).toBeVisible();
    expect(await page.content()).not.toContain(PATIENT);
    dossier.up = true;
    await expect(lineStatus(page)).toHaveText('Dossier in linea', { timeout: 60_000 });
    expect(await dossier.count('MedicationDispense')).toBe(1);
    await signIn(page, OWNER.pin);
    await expect(page.getByText(PATIENT)).toBeVisible();
  },
);

test(
  'wrong attempts are slowed, a PIN does not open the data, and the recovery key does',
  { tag },
  async ({ machine }) => {
    let page = await machine.start();
    const recoveryKey = await setUpPharmacy(page);
    await sell(page, 'ONE');
    page = await machine.restart();
    for (const wrong of [OWNER.pin, 'sciroppo di fragola', 'sciroppo di mirtillo']) {
      await expect(page.getByRole('button', { name: 'Entra' })).toBeEnabled();
      await page.getByLabel('Frase di accesso').fill(wrong);
      await page.keyboard.press('Enter');
      await expect(page.getByText('non è corretta')).toBeVisible();
    }
    await expect(page.getByRole('button', { name: /Troppi tentativi/ })).toBeDisabled();

    await page.getByLabel('Chi sei').selectOption('Ho la chiave di recupero');
    await page
      .getByLabel('Chiave di recupero', { exact: true })
      .fill(recoveryKey.toLowerCase().replaceAll('-', ' '));
    await page.getByRole('button', { name: 'Entra' }).click();
    await fillCredentials(page, 'una frase tutta nuova');
    await page.getByRole('button', { name: 'Entra' }).click();
    await expect(scanBox(page)).toBeVisible();
    page = await machine.restart();
    await signIn(page, 'una frase tutta nuova');
    await expectRegister(page, 1);
  },
);
