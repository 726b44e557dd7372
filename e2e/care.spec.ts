import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { BELGIAN_PRESCRIBER } from '../core/practice/belgian-cases';
import { sampleReply } from '../core/practice/sample-reply';
import { expectAccessible } from './support/accessibility';
import { writeAsOther } from './support/other-writer';
import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  enterPractice,
  finishSetUp,
  goTo,
  lineStatus,
  NORVASC,
  NRE,
  openSettings,
  PATIENT,
  scan,
  sendNow,
  signIn,
  TEVA,
} from './support/pharmacist';

const tag = '@belgium';
const CLAIRE = '80010199679';
const [BRAND, GENERIC, STATIN] = ['9900101', '9900102', '9900201'];
const CATALOGUE = [
  'cnk;name_en;form;pack_size;ingredients;strengths;atc;group',
  `${BRAND};Tensoval;tabl.;28;Amlodipine;5 mg;C08CA01;1`,
  `${GENERIC};Amlodipine Mosa;tabl.;28;Amlodipine;5 mg;C08CA01;1`,
  `${STATIN};Lipexa;tabl.;28;Atorvastatin;20 mg;C10AA05;2`,
].join('\n');

test.use({ dossierFlags: ['--edition', 'be-1.1.0'] });

const click = (within: Page | Locator, name: string | RegExp): Promise<void> =>
  within.getByRole('button', { name, exact: true }).click();

async function setUpInBelgium(page: Page, dossierUrl: string): Promise<void> {
  await click(page, 'Configura la farmacia');
  await expect(page.getByLabel('Nome della farmacia')).toBeVisible();
  await page.getByRole('radiogroup', { name: 'Paese' }).getByText('Belgio').click();
  await page.getByLabel('Nome della farmacia').fill('Apotheek De Proef');
  await page.getByLabel('Numero INAMI della farmacia').fill('29999901');
  await page.getByLabel('Nome e cognome').fill('Lou Proef');
  await page.getByLabel('Numero INAMI del farmacista').fill('29999866001');
  await finishSetUp(page, dossierUrl);
}

async function openPatient(page: Page, patient: string, tab: string): Promise<void> {
  await goTo(page, 'Assistiti');
  await scan(page, patient);
  await page.getByRole('tab', { name: tab }).click();
}

async function save(page: Page, label = 'Salva'): Promise<void> {
  await click(page.getByRole('dialog'), label);
  await expect(page.getByRole('dialog')).toBeHidden();
}

test(
  'a dispense starts a line, whose versions reach one resource and the printed schedule',
  { tag },
  async ({ machine, dossier }) => {
    const page = await machine.start();
    await setUpInBelgium(page, dossier.url);
    await goTo(page, 'Farmaci');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(CATALOGUE) });
    await save(page, 'Importa');
    await goTo(page, 'Banco');
    await scan(page, CLAIRE, BRAND);
    await page.getByLabel('Posologia').fill('1-0-0');
    await page.getByRole('checkbox', { name: 'Schema' }).check();
    await scan(page, STATIN);
    await expect(page.getByTestId('line')).toHaveCount(2);
    await expect(page.getByTestId('scheme-link')).toHaveText('Avvia una nuova terapia nello schema');
    await confirm(page);

    await openPatient(page, CLAIRE, 'Schema terapeutico');
    const row = (name: string): Locator => page.getByTestId('scheme-line').filter({ hasText: name });
    const held = async (): Promise<any[]> =>
      (await dossier.all('MedicationStatement')).filter((each) => JSON.stringify(each).includes(BRAND));
    await expect(row('Tensoval')).toContainText('Nel Dossier');
    const [first] = await held();
    expect(JSON.stringify(await dossier.all('MedicationDispense'))).toContain(first.identifier[0].value);

    await click(page, /^Modifica: Tensoval/);
    await page.getByLabel('Sera').fill('mezza');
    await click(page, 'Salva');
    await expect(page.getByText('Un numero, ½ o ¼')).toBeVisible();
    await page.getByLabel('Sera').fill('0,5');
    await page.getByLabel('Istruzioni', { exact: true }).fill('dopo i pasti');
    await page.getByLabel('Motivo della terapia').fill('Ipertensione');
    await page.getByLabel('Via di somministrazione').selectOption('Orale');
    await page.getByLabel('Aderenza', { exact: true }).selectOption('La assume');
    await expectAccessible(page, 'line');
    await save(page);
    await expect(row('Tensoval').getByRole('cell')).toContainText([
      /Ipertensione/,
      '1',
      '–',
      '½',
      '–',
      'dopo i pasti',
      'Nel Dossier',
    ]);
    const [second, ...others] = await held();
    expect([second.id, second.meta.versionId, second.dosage.length, others]).toEqual([first.id, '2', 2, []]);

    await click(page, /^Aggiungi allo schema: Lipexa/);
    await page.getByLabel('Notte').fill('1');
    await save(page);
    await click(page, 'Aggiungi una terapia');
    await page.getByRole('combobox', { name: 'Farmaco' }).fill('Vitamina D');
    await page.getByLabel('Istruzioni', { exact: true }).fill('10 gocce la domenica');
    await page.getByLabel('Al', { exact: true }).fill('31/12/2049');
    await save(page);
    await click(page, /^Interrompi: Lipexa/);
    await page.getByLabel('Motivo', { exact: true }).selectOption('Allergia');
    await save(page);
    await page.getByLabel('Mostra 1 terapia conclusa').check();
    await expect(row('Lipexa')).toContainText('Conclusa');
    await expectAccessible(page, 'scheme');
    await click(page, /^Versioni: Tensoval/);
    await expect(page.getByTestId('version')).toHaveText([
      /Versione 2.*Lou Proef.*1-0-0,5-0/,
      /Versione 1.*1-0-0/,
    ]);
    await save(page, 'Chiudi');

    await click(page, 'Schema terapeutico');
    const printed = page.getByRole('region', { name: 'Anteprima' }).locator('tbody tr');
    await expect(printed).toHaveText([
      /Tensoval.*Ipertensione · Orale1–½–dopo i pasti/,
      /Vitamina D10 gocce.*31\/12\/2049/,
    ]);
    await save(page, 'Chiudi');

    await dossier.put({ ...second, dosage: [{ text: 'Dimezzata dal medico' }] });
    await click(page, /^Interrompi: Tensoval/);
    await page.getByLabel('Inserita per errore').check();
    await save(page);
    await goTo(page, 'Invii');
    await expect(page.getByTestId('version-there')).toContainText('Dimezzata dal medico');
    await expect(page.getByTestId('version-here')).toContainText(/Mattina 1.*Orale.*Inserita per errore/);
    await expectAccessible(page, 'conflict');
    await click(page, 'Invia la nostra versione');
    await expect(page.getByText('Niente in attesa')).toBeVisible();
    expect(JSON.stringify(await held())).toContain('entered-in-error');
  },
);

test(
  'a message written offline is sent once, and its answer is kept',
  { tag },
  async ({ machine, dossier }) => {
    dossier.up = false;
    let page = await machine.start();
    await setUpInBelgium(page, dossier.url);
    await openPatient(page, CLAIRE, 'Équipe e messaggi');
    await click(page, 'Aggiungi un componente');
    await page.getByLabel('Nome e cognome').fill(BELGIAN_PRESCRIBER.name);
    await page.getByLabel('Codice del professionista').fill(BELGIAN_PRESCRIBER.id);
    await page.getByLabel('Telefono').fill('081 00 00 00');
    await save(page);

    await click(page, 'Scrivi un messaggio');
    await page.getByRole('checkbox', { name: BELGIAN_PRESCRIBER.name }).check();
    const attach = (name: string, buffer: Buffer): Promise<void> =>
      page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer });
    await page.getByLabel('Testo').fill('é'.repeat(321));
    await attach('scan.txt', Buffer.alloc(1_000_001));
    await click(page, 'Invia');
    await expect(page.getByRole('dialog')).toContainText(
      /321 di 320.*Accorcia.*«scan.txt» pesa 1,1 MB, e il limite è 1 MB/,
    );
    await expectAccessible(page, 'message');
    await page.getByLabel('Testo').fill('La dose est-elle <b>juste</b> ?');
    await attach('tension.txt', Buffer.alloc(1_000_000, '140/90 '));
    await expect(page.getByText(/il limite è/)).toBeHidden();
    await save(page, 'Invia');
    await expect(page.getByTestId('message')).toContainText(/In coda.*<b>juste<\/b>/);
    await expect(lineStatus(page)).toHaveText('Offline · 2 in coda');

    page = await machine.restart();
    await signIn(page);
    await goTo(page, 'Invii');
    await expect(page.getByTestId('care-record')).toHaveText([/Équipe di cura Eva/, /Messaggio La dose/]);
    dossier.fault = (bundle) =>
      JSON.stringify(bundle).includes('"Communication"') ? 'lose-reply' : undefined;
    dossier.up = true;
    // The lost reply ends the first pass.
    await sendNow(page);
    await sendNow(page);
    await expect(page.getByText('Niente in attesa')).toBeVisible();
    const [asked, ...others] = await dossier.all('Communication');
    expect([others, await dossier.count('CareTeam')]).toEqual([[], 1]);
    expect(asked).toMatchObject({
      recipient: [{ identifier: { value: BELGIAN_PRESCRIBER.id } }],
      payload: [
        { contentString: 'La dose est-elle <b>juste</b> ?' },
        { contentAttachment: { size: 1_000_000 } },
      ],
    });

    const html = '<h1>Bilan</h1>';
    const reply = sampleReply(asked, 'Oui, continuez.', new Date().toISOString());
    reply.payload?.push({
      contentAttachment: { title: 'bilan.html', contentType: 'text/html', data: btoa(html) },
    });
    await writeAsOther(dossier.url, reply);
    await sendNow(page);
    await expect(page.getByRole('img', { name: '1 messaggio da leggere' })).toBeVisible();
    dossier.up = false;
    await goTo(page, 'Assistiti');
    await page.getByRole('region', { name: '1 messaggio da leggere' }).getByRole('button').click();
    await expect(page.getByTestId('message')).toHaveText([
      /Nel Dossier/,
      /Eva Proefarts.*Nuovo.*Oui, continuez/,
    ]);
    await expectAccessible(page, 'thread');
    const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Salva «bilan.html»')]);
    expect(await readFile(await download.path(), 'utf8')).toBe(html);
    await click(page, 'Segna come letto');
    await expect(page.getByRole('img', { name: /da leggere/ })).toBeHidden();
    await openSettings(page, 'Tracciamento');
    await expect(page.getByRole('row').filter({ hasText: 'Messaggio ricevuto' })).toContainText(CLAIRE);
  },
);

test(
  'in Italy the scheme stays here, and a substitution notice is answered in practice',
  { tag: '@pharmacy' },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'L1', 'S1'));
    await expect(page.getByText('1 di 2')).toBeVisible();
    await page.getByLabel('Posologia').fill('1-0-1');
    await page.getByRole('checkbox', { name: 'Schema' }).check();
    await confirm(page);
    await click(page, 'Avvisa il medico');
    await expect(page.getByTestId('substitution-notice')).toContainText('Nel Dossier');
    await scan(page, PATIENT, NORVASC);
    await page.getByLabel('Posologia').fill('2-0-0');
    await expect(page.getByRole('checkbox', { name: 'Schema' })).toBeChecked();
    await expect(page.getByTestId('scheme-link')).toContainText(
      /Nello schema: AMLODIPINA.*La posologia è diversa/,
    );

    await goTo(page, 'Registro');
    await page.getByTestId('visit').click();
    await expect(page.getByTestId('substitution-notice')).toContainText('Nel Dossier');
    await page.keyboard.press('Escape');
    await openPatient(page, PATIENT, 'Schema terapeutico');
    await expect(page.getByTestId('scheme-line')).not.toContainText(/In coda|Nel Dossier/);
    await page.getByRole('tab', { name: 'Équipe e messaggi' }).click();
    await click(page, 'Simula una risposta');
    await expect(page.getByTestId('message')).toHaveText([
      /AMLODIPINA.*al posto di NORVASC/,
      /Nuovo.*Risposta di prova/,
    ]);
  },
);

test('a refused team can be sent again, or given up', { tag }, async ({ machine, dossier }) => {
  const issue = [{ severity: 'error', code: 'business-rule', diagnostics: 'Unknown practitioner' }];
  let refusals = 0;
  dossier.fault = () => {
    refusals++;
    return { status: 422, body: JSON.stringify({ resourceType: 'OperationOutcome', issue }) };
  };
  const page = await machine.start();
  await setUpInBelgium(page, dossier.url);
  await openPatient(page, CLAIRE, 'Équipe e messaggi');
  await click(page, 'Aggiungi un componente');
  await page.getByLabel('Nome e cognome').fill(BELGIAN_PRESCRIBER.name);
  await page.getByLabel('Codice del professionista').fill(BELGIAN_PRESCRIBER.id);
  await save(page);

  await goTo(page, 'Invii');
  const record = page.getByTestId('care-record');
  await expect(record).toContainText('Unknown practitioner');
  await click(record, 'Invia di nuovo');
  await expect.poll(() => refusals).toBe(2);
  await expect(record).toContainText('Unknown practitioner');
  await click(record, 'Non inviare');
  await expect(page.getByText('Niente in attesa')).toBeVisible();
  expect(await dossier.count('CareTeam')).toBe(0);
});
