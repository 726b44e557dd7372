import { appendFile, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fingerprint, journalFile, rowsOf, shiftClock, spoilEntry } from './support/damage';
import { expect, test } from './support/fixtures';
import { killRun } from './support/kill-run';
import {
  confirm,
  dataMatrix,
  expectRegister,
  goTo,
  importList,
  lineStatus,
  openSettings,
  OTHER_PATIENT,
  PATIENT,
  saved,
  scan,
  sell,
  sellWithReason,
  setUpPharmacy,
  signIn,
  TEVA,
} from './support/pharmacist';

const tag = '@durability';

test(
  'killed at random moments while confirming, it loses and doubles nothing',
  { tag },
  async ({ machine, dossier }) => {
    test.setTimeout(300_000);
    const report = await killRun(machine, dossier, 6, 1);
    expect(report).toMatchObject({ lost: [], doubled: [], invented: [] });
    expect(report.shown).toBeGreaterThanOrEqual(6);
  },
);

test(
  'a deleted IndexedDB is rebuilt, and what was sent is not sent again',
  { tag },
  async ({ machine, dossier }) => {
    let page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await importList(page);
    await sellWithReason(page, PATIENT, dataMatrix(TEVA, 'SENT', 'S1'));
    await expect.poll(() => dossier.posted.length).toBe(1);
    await expect(lineStatus(page)).toHaveText('Dossier in linea');
    dossier.up = false;
    await sellWithReason(page, OTHER_PATIENT, dataMatrix(TEVA, 'WAITING', 'S2'));
    await machine.stop();
    await machine.deleteIndexedDb();

    dossier.up = true;
    page = await machine.start();
    await signIn(page);
    await expect(page.getByText(/Al database mancavano \d+ voci/)).toBeVisible();
    await expectRegister(page, 2);
    await expect(page.getByTestId('visit')).toHaveText([/Inviata/, /Inviata/]);
    expect(dossier.posted.map((bundle) => /"lotNumber":"(\w+)"/.exec(JSON.stringify(bundle))?.[1])).toEqual([
      'SENT',
      'WAITING',
    ]);
    await goTo(page, 'Farmaci');
    await expect(page.getByText('3 confezioni').first()).toBeVisible();
  },
);

test('a corrupt IndexedDB is survived', { tag }, async ({ machine }) => {
  let page = await machine.start();
  await setUpPharmacy(page);
  await sell(page, 'ONE');
  await machine.stop();
  const files = await machine.filesIn('browser', 'Default', 'IndexedDB');
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) await writeFile(file, (await readFile(file)).fill(0x5a));

  page = await machine.start();
  const rebuild = page.getByRole('button', { name: 'Ricostruisci il database' });
  await expect(rebuild.or(page.getByRole('button', { name: 'Entra' }))).toBeVisible();
  if (await rebuild.isVisible()) await rebuild.click();
  await signIn(page);
  await expectRegister(page, 1);
});

test(
  'a database that cannot be read is left as it is, and a new one is built beside it',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await setUpPharmacy(page);
    await sell(page, 'ONE');
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          const open = indexedDB.open('banco');
          open.onsuccess = () => {
            const transaction = open.result.transaction('settings', 'readwrite');
            transaction.objectStore('settings').put({ key: 'pharmacy', time: 0, value: 'AAAA' });
            transaction.oncomplete = resolve;
          };
        }),
    );
    await page.reload();
    await page.getByLabel('Frase di accesso').fill('sciroppo di lampone');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Ricostruisci il database' }).click();
    await signIn(page);
    await expectRegister(page, 1);
    expect(await rowsOf(page, 'visits')).toHaveLength(1);
    expect(await rowsOf(page, 'visits', 'banco.2')).toHaveLength(1);
  },
);

test('a deleted journal and keyring come back from the database', { tag }, async ({ machine }) => {
  let page = await machine.start();
  await setUpPharmacy(page);
  await sell(page, 'ONE');
  await machine.stop();
  await rm(join(machine.dataDir, 'real'), { recursive: true });

  page = await machine.start();
  await signIn(page);
  await expect(page.getByText(/Alla seconda copia mancavano/)).toBeVisible();
  await machine.stop();
  await machine.deleteIndexedDb();
  page = await machine.start();
  await signIn(page);
  await expectRegister(page, 1);
});

test(
  'a torn last entry is survived, and damage in the middle is reported with the rest recovered',
  { tag },
  async ({ machine }) => {
    let page = await machine.start();
    await setUpPharmacy(page);
    for (const lot of ['ONE', 'TWO', 'THREE']) await sell(page, lot);
    const second = (await rowsOf(page, 'outbox')).map(({ seq }) => seq).sort((a, b) => a - b)[1];
    await machine.stop();
    await spoilEntry(machine, second);
    await appendFile(await journalFile(machine), '@99 2000 QUJDREVGR0hJSktMTU5PUFFSU1RVVldYWVo');
    await machine.deleteIndexedDb();

    page = await machine.start();
    await signIn(page);
    await expect(page.getByText('1 voce è danneggiata')).toBeVisible();
    await sell(page, 'FOUR');
    await expectRegister(page, 3);
    await openSettings(page, 'Tracciamento');
    await page.getByRole('button', { name: 'Verifica' }).click();
    await expect(page.getByText(`Voci illeggibili in entrambe le copie: ${second}.`)).toBeVisible();
  },
);

test('a full disk keeps the draft and never says saved', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await setUpPharmacy(page);
  const full = { ok: false, error: { code: 'disk-full', detail: 'ENOSPC' } };
  await page.route('**/journalAppend', (route) => route.fulfill({ json: full }));
  await scan(page, PATIENT, dataMatrix(TEVA, 'ONE', 'ONE'));
  await page.keyboard.press('F10');
  await expect(page.getByRole('alert').filter({ hasText: 'Erogazione non salvata' })).toContainText(
    'Il disco è pieno',
  );
  await expect(page.getByLabel('Lotto')).toHaveValue('ONE');
  expect(await rowsOf(page, 'visits')).toEqual([]);

  await page.unrouteAll();
  await confirm(page);
  await expectRegister(page, 1);
});

test('a save whose answer is lost is not doubled by confirming again', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await setUpPharmacy(page);
  await scan(page, PATIENT, dataMatrix(TEVA, 'ONE', 'ONE'));
  await expect(page.getByTestId('verdict')).toHaveText('Pronto');
  await page.route('**/journalAppend', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await page.keyboard.press('F10');
  await expect(page.getByText('Salvataggio non concluso')).toBeVisible();
  await page.unrouteAll();
  await page.keyboard.press('F10');
  await expect(page.getByTestId('notice')).toContainText('era già stata salvata');
  await expectRegister(page, 1);
});

test(
  'a clock set backwards stops the dispense until somebody vouches for it',
  { tag },
  async ({ machine }) => {
    const page = await machine.start();
    await setUpPharmacy(page);
    await shiftClock(page, -3 * 86_400_000);
    // Nobody knows how long the counter stood idle, so it locks.
    await signIn(page);
    await scan(page, PATIENT, TEVA);
    await page.keyboard.press('F10');
    await expect(page.getByText('L’orologio del computer è indietro')).toBeVisible();
    await expect(saved(page)).toBeHidden();
    await page.getByRole('button', { name: 'L’orologio è giusto adesso' }).click();
    await confirm(page);
  },
);

test('a second window is told that Banco is open, and the first goes on', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await setUpPharmacy(page);
  const second = await machine.context!.newPage();
  await second.goto(machine.launcher!.url);
  await expect(second.getByText('Banco è già aperto in un’altra finestra')).toBeVisible();
  await second.close();
  await sell(page, 'ONE');
});

test('data from a newer release are refused and left untouched', { tag }, async ({ machine }) => {
  let page = await machine.start();
  await setUpPharmacy(page);
  await sell(page, 'ONE');
  await page.reload();
  await page.evaluate(() => new Promise((resolve) => (indexedDB.open('banco', 9990).onsuccess = resolve)));
  const before = await fingerprint(machine, 'real');
  page = await machine.restart();
  await expect(page.getByText('versione più recente di Banco')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Ricostruisci il database' })).toBeHidden();
  expect(await rowsOf(page, 'visits')).toHaveLength(1);
  expect(await fingerprint(machine, 'real')).toBe(before);

  await machine.stop();
  await machine.deleteIndexedDb();
  await writeFile(join(machine.dataDir, 'real', 'journal', 'identity'), 'BANCO-JOURNAL 2\n');
  const newer = await fingerprint(machine, 'real');
  page = await machine.start();
  await expect(page.getByText('versione più recente di Banco')).toBeVisible();
  expect(await fingerprint(machine, 'real')).toBe(newer);
});

test('every write asks for strict durability', { tag }, async ({ machine }) => {
  const page = await machine.start();
  await setUpPharmacy(page);
  await page.addInitScript(`{
    window.writes = [];
    const open = IDBDatabase.prototype.transaction;
    IDBDatabase.prototype.transaction = function (...args) {
      const made = open.apply(this, args);
      if (made.mode === 'readwrite') writes.push({ durability: made.durability, tables: [...made.objectStoreNames] });
      return made;
    };
  }`);
  await page.reload();
  await signIn(page);
  await sell(page, 'ONE');
  const writes: { durability: string; tables: string[] }[] = await page.evaluate('writes');
  expect(new Set(writes.map(({ durability }) => durability))).toEqual(new Set(['strict']));
  expect(writes).toContainEqual({
    durability: 'strict',
    tables: expect.arrayContaining(['visits', 'outbox', 'audit']),
  });
});
