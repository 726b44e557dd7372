import { existsSync } from 'node:fs';
import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  enterPractice,
  expectRegister,
  goTo,
  importList,
  lineStatus,
  NORVASC,
  NRE,
  OTHER_PATIENT,
  OWNER,
  PATIENT,
  saved,
  scan,
  scanBox,
  scanPracticeCodes,
  sendNow,
  setUpPharmacy,
  signIn,
  TEVA,
  type,
} from './support/pharmacist';

const tag = '@counter';

/** AIFA's own file where it is at hand, and otherwise a few rows in its layout. */
const REAL_LIST = '../shared/data/aifa/trasparenza_2021-11-15.csv';

test(
  'a dispense made offline outlives a restart and reaches the dossier by itself, once',
  { tag },
  async ({ machine, dossier }) => {
    dossier.up = false;
    let page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await importList(page, existsSync(REAL_LIST) ? REAL_LIST : undefined);

    await scan(page, PATIENT, NRE, 'A027428010');
    await expect(page.getByTestId('line')).toContainText('NORVASC');
    await expect(page.getByTestId('amount-total')).toContainText('3,79');
    await page.getByRole('region', { name: 'Equivalenti' }).locator(`[title*="${TEVA}"]`).click();
    await expect(page.getByLabel('Motivo della sostituzione')).toHaveValue('brand-to-generic');
    await page.keyboard.press('F6');
    await type(page, 'disocc');
    await page.keyboard.press('Enter');
    await expect(page.getByTestId('amount-total')).toContainText('0,00');
    await expect(page.getByTestId('verdict')).toHaveText('Pronto');
    await confirm(page);
    await expect(lineStatus(page)).toHaveText('Offline · 1 in coda');

    page = await machine.restart();
    await signIn(page);
    await expectRegister(page, 1);
    await expect(page.getByTestId('visit')).toContainText(/AMLODIPINA TEVA.*Esenzione E02.*In coda/s);

    dossier.up = true;
    await expect(page.getByTestId('visit')).toContainText('Inviata');
    page = await machine.restart();
    await signIn(page);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
    expect(dossier.posted).toHaveLength(1);

    const [dispense, ...others] = await dossier.all('MedicationDispense');
    const [request] = await dossier.all('MedicationRequest');
    const [coverage] = await dossier.all('Coverage');
    expect(others).toEqual([]);
    expect(dispense).toMatchObject({
      subject: { identifier: { value: PATIENT } },
      performer: [{ actor: { identifier: { value: OWNER.personId } } }],
      quantity: { value: 1 },
      substitution: { type: { coding: [{ code: 'S' }] }, reason: [{ coding: [{ code: '1' }] }] },
      authorizingPrescription: [{ reference: `MedicationRequest/${request.id}` }],
      supportingInformation: [{ reference: `Coverage/${coverage.id}` }],
    });
    expect(dispense.medicationCodeableConcept.coding[0].code).toBe(TEVA);
    expect(request).toMatchObject({ reportedBoolean: true, groupIdentifier: { value: NRE } });
    expect(request.medicationCodeableConcept.coding[0].code).toBe(NORVASC);
    expect(coverage.costToBeneficiary[0].exception[0].type.coding[0].code).toBe('E02');
    expect(await dossier.count('Provenance')).toBe(1);
  },
);

test('practice needs one click, and then only its barcodes and one key', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await page.getByLabel('Connessione').uncheck();
  await expect(lineStatus(page)).toHaveText('Offline');
  await page.getByLabel('Connessione').check();
  await scanPracticeCodes(page);
  await expect(page.getByText('Dal Dossier')).toBeVisible();
  await expect(page.getByText('2 di 2')).toBeVisible();
  await expect(page.getByLabel('Lotto')).toHaveValue('L2401A');
  await expect(page.getByTestId('amount-total')).toContainText('4,00');
  await confirm(page);
  await expectRegister(page, 1);
  await expect(page.getByTestId('visit')).toContainText('Inviata');

  await goTo(page, 'Impostazioni');
  await page.getByRole('button', { name: 'Vai alla farmacia vera' }).click();
  await expect(page.getByLabel('Nome della farmacia')).toHaveValue('');
});

test(
  'practice data never show in the real pharmacy, nor reach its dossier',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await goTo(page, 'Impostazioni');
    await page.getByRole('button', { name: 'Vai all’esercitazione' }).click();
    await page.getByLabel('Connessione').uncheck();
    await scan(page, PATIENT, TEVA);
    await confirm(page);
    await goTo(page, 'Impostazioni');
    await page.getByRole('button', { name: 'Vai alla farmacia vera' }).click();
    await signIn(page);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
    await expectRegister(page, 0);
    expect(dossier.posted).toEqual([]);
  },
);

test(
  'the whole visit can be typed, and a returning patient is offered their exemption',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await type(page, 'modello');
    const match = page.getByRole('option', { name: /Modello Anna/ });
    await expect(match).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(scanBox(page)).toHaveAttribute('aria-activedescendant', (await match.getAttribute('id'))!);
    await page.keyboard.press('Enter');
    await scanBox(page).fill('0500a 4000000041');
    await page.keyboard.press('Enter');
    await type(page, 'norvsc 5');
    await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('NORVASC');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('region', { name: 'Equivalenti' }).getByRole('button').nth(1)).toBeVisible();
    await page.keyboard.press('F4');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('Motivo della sostituzione')).toBeVisible();
    await page.keyboard.press('F6');
    await type(page, '0a31');
    await page.keyboard.press('Enter');
    await page.getByLabel('Al', { exact: true }).fill('31122049');
    await confirm(page);

    await scan(page, 'mdlnna92l47z999a', '0500A', '4000000066');
    await page.getByRole('button', { name: 'Esenzione 0A31' }).click();
    await expect(page.getByLabel('Al', { exact: true })).toHaveValue('31/12/2049');
    await expect(page.getByRole('region', { name: 'Ultime erogazioni' })).toContainText('×1');
  },
);

test('a profile error stops the confirmation and points at its field', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'L1', 'S1'));
  const reason = page.getByLabel('Motivo della sostituzione');
  await reason.selectOption('');
  await expect(page.getByText('Il Dossier richiede il motivo della sostituzione')).toBeVisible();
  await page.keyboard.press('F10');
  await expect(reason).toBeFocused();
  await expect(reason).toHaveAttribute('aria-invalid', 'true');
  await page.getByText('Dettagli', { exact: true }).click();
  await expect(page.getByText(/^Bundle\.entry\[\d+\]\.resource\.substitution/)).toBeVisible();
  await reason.selectOption('brand-to-generic');

  await page.getByLabel('Scadenza').fill('31/02/30');
  await page.keyboard.press('F10');
  await expect(page.getByLabel('Scadenza')).toBeFocused();
  await page.getByLabel('Scadenza').fill('2/49');
  await expect(saved(page)).toBeHidden();
  await confirm(page);
  await expectRegister(page, 1);
  await page.getByTestId('visit').click();
  await expect(page.getByRole('dialog')).toContainText('Scadenza 28/02/2049');
});

test('"non sostituibile" is respected, and the patient pays the difference', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, OTHER_PATIENT, '0500A4000000074', NORVASC);
  await page.getByLabel('Non sostituibile').check();
  await expect(page.getByRole('region', { name: 'Equivalenti' }).getByRole('button')).toHaveCount(1);
  await scan(page, TEVA);
  await expect(page.getByLabel('Non sostituibile')).toBeChecked();
  await page.keyboard.press('F10');
  await expect(page.getByText('Il medico ha scritto «non sostituibile»')).toBeVisible();
  await expect(saved(page)).toBeHidden();
  await scan(page, NORVASC, NORVASC);
  await expect(page.getByTestId('amount-total')).toContainText('7,58');
  await confirm(page);
});

test('a scan works whatever has focus, and its Enter never confirms', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  await scan(page, dataMatrix(TEVA, 'aB12', 'S1'));
  await page.getByRole('button', { name: 'Eroga' }).focus();
  await scan(page, PATIENT);
  await page.getByLabel('Cognome').focus();
  await scan(page, dataMatrix(TEVA, 'aB12', 'S2'), dataMatrix(TEVA, 'aB12', 'S2'));
  await expect(page.getByTestId('notice')).toContainText('già stata letta');
  await expect(page.getByLabel('Cognome')).toHaveValue('Testa');
  await expect(page.getByLabel('Confezioni erogate')).toHaveValue('2');
  await scan(page, 'TSTPRV80A41Z999X');
  await expect(page.getByTestId('notice')).toContainText('ha un carattere sbagliato');
  await page.keyboard.press('Alt+Digit2');
  await expect(page.getByRole('heading', { name: 'Sospesi' })).toBeVisible();
  await scan(page, NRE);
  await expect(page.getByText('2 di 2')).toBeVisible();
  await expectRegister(page, 0);
});

test('a draft outlives a crash, and waits while the next patient is served', { tag }, async ({ machine }) => {
  let page = await machine.start();
  await enterPractice(page);
  await scan(page, PATIENT, NORVASC, OTHER_PATIENT, TEVA);
  await expect(page.getByRole('region', { name: 'In attesa' })).toContainText('Testa Prova');
  await expect(page.getByTestId('verdict')).toHaveText('Pronto');
  await page.waitForTimeout(500);
  await (
    await machine.armKill()
  )(true);

  page = await machine.start();
  await expect(page.getByTestId('line')).toContainText('AMLODIPINA');
  await confirm(page);
  await page.getByRole('region', { name: 'In attesa' }).getByRole('button').click();
  await expect(page.getByTestId('line')).toContainText('NORVASC');
  await page.keyboard.press('F10');
  await page.keyboard.press('F10');
  await expect(saved(page)).toContainText('Testa Prova');
  await expectRegister(page, 2);
  await page.getByLabel('Cerca', { exact: true }).fill('esem');
  await expect(page.getByTestId('visit')).toHaveText([new RegExp(OTHER_PATIENT)]);
});

test(
  'with no dossier and no catalogue a pack is still dispensed, and its queue waits',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpPharmacy(page);
    await scan(page, 'STP0509990000001', NRE, '0TMFQ8');
    await page.getByLabel('Fuori catalogo').fill('<b>Glucobay</b> 100');
    await expect(page.getByTestId('amount-difference')).toContainText('non stimato');
    await confirm(page);
    await expect(lineStatus(page)).toHaveText('Nessun Dossier · 1 in coda');
    await goTo(page, 'Invii');
    await expect(page.getByTestId('visit')).toContainText('<b>Glucobay</b> 100');

    await goTo(page, 'Impostazioni');
    await page.getByRole('tab', { name: 'Dossier', exact: true }).click();
    await page.getByLabel('Indirizzo del Dossier').fill(dossier.url);
    await page.getByRole('button', { name: 'Prova la connessione' }).click();
    await expect(page.getByText('Il Dossier risponde')).toBeVisible();
    await page.getByRole('button', { name: 'Salva' }).click();
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
    expect(dossier.posted[0].meta).toBeUndefined();
    expect(await dossier.all('MedicationDispense')).toMatchObject([
      { authorizingPrescription: [{ identifier: { value: NRE } }] },
    ]);
  },
);

test(
  'a lost reply doubles nothing, and a refused visit holds up no other',
  { tag },
  async ({ machine, dossier }) => {
    dossier.up = false;
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    for (const lot of ['FIRST', 'SECOND', 'THIRD']) {
      await scan(page, PATIENT, dataMatrix(TEVA, lot, lot));
      await confirm(page);
    }
    const outcome = {
      resourceType: 'OperationOutcome',
      issue: [{ severity: 'error', code: 'business-rule', diagnostics: 'Lotto sconosciuto alla Regione' }],
    };
    dossier.fault = (bundle) => {
      if (JSON.stringify(bundle).includes('SECOND')) return { status: 422, body: JSON.stringify(outcome) };
      return dossier.posted.length === 1 ? 'lose-reply' : undefined;
    };
    dossier.up = true;
    // The lost reply ends one pass, and Banco's own next try may be a minute away.
    await sendNow(page);
    await sendNow(page);
    await expect(lineStatus(page)).toHaveText('Dossier in linea · 1 da rivedere');
    await expect(page.getByTestId('visit')).toContainText('Lotto sconosciuto alla Regione');
    expect(await dossier.count('MedicationDispense')).toBe(2);

    dossier.fault = () => undefined;
    await page.getByRole('button', { name: 'Invia di nuovo' }).click();
    await expect(page.getByText('Niente in attesa')).toBeVisible();
    const types = ['MedicationDispense', 'Medication', 'Provenance', 'Patient', 'Location'];
    expect(await Promise.all(types.map((each) => dossier.count(each)))).toEqual([3, 3, 3, 1, 1]);
  },
);

test.describe('a dossier that has the doctor’s prescription', () => {
  test.use({ dossierFlags: ['--samples'] });

  test('is not given a second copy of a slip dispensed offline', { tag }, async ({ machine, dossier }) => {
    const before = await dossier.all('MedicationRequest');
    dossier.up = false;
    const page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await importList(page);
    await scan(page, PATIENT, NRE, NORVASC, TEVA);
    await confirm(page);
    dossier.up = true;
    await sendNow(page);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');

    expect(await dossier.all('MedicationRequest')).toEqual(before);
    const doctors = before.find((request) => request.groupIdentifier.value === NRE);
    expect(await dossier.all('MedicationDispense')).toMatchObject([
      { authorizingPrescription: [{ reference: `MedicationRequest/${doctors.id}` }] },
    ]);

    await scan(page, NRE, TEVA, TEVA);
    await expect(page.getByText('3 di 2')).toBeVisible();
    await page.keyboard.press('F10');
    await expect(page.getByLabel('Motivo per procedere comunque')).toBeFocused();
  });
});

test.describe('in English, ten hours behind UTC', () => {
  test.use({ machineOptions: { locale: 'en-GB', timezoneId: 'Pacific/Honolulu' } });

  test('dates keep their day', { tag }, async ({ machine }) => {
    const page = await machine.start();
    await page.getByRole('button', { name: 'Try it with sample data' }).click();
    await expect(page.getByText('Ready for the next patient')).toBeVisible();
    await scan(page, 'TSTPRVULAQMZVVVK', dataMatrix(TEVA, 'L1', 'S1', '490300'));
    await expect(page.getByLabel('Date of birth')).toHaveValue('01/01/1980');
    await expect(page.getByLabel('Expiry')).toHaveValue('31/03/2049');
    await page.keyboard.press('F10');
    await expect(page.getByTestId('notice')).toContainText('Dispense saved');
    await expect(lineStatus(page)).toHaveText('Dossier online');
  });
});
