import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inventPacks, registerCsv } from '../bench/catalog-lists';
import { CBIP_LINES, SHORTAGE_LINES } from '../core/catalog/list-fixtures';
import { samExport, samMedicine, samPack } from '../core/catalog/sam/sam-fixtures';
import { sampleGtin } from '../core/practice/belgian-packs';
import { expect, test as base } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  enterPractice,
  finishSetUp,
  goTo,
  importList,
  NORVASC,
  NRE,
  PATIENT,
  scan,
  setUpPharmacy,
  signIn,
  TEVA,
} from './support/pharmacist';

/** Stands in for AIFA's site. It must be asked for before the machine starts. */
const test = base.extend<{ site: { answer: RequestListener; close(): void } }>({
  async site({ machine }, use) {
    await machine.stop();
    const server = createServer((request, response) => site.answer(request, response));
    const site = {
      answer: ((_, response) => response.writeHead(404).end()) as RequestListener,
      close: () => server.close().closeAllConnections(),
    };
    await once(server.listen(0, '127.0.0.1'), 'listening');
    process.env.BANCO_LISTS_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await use(site);
    process.env.BANCO_LISTS_URL = 'off';
    site.close();
  },
});

const SHORTAGES = SHORTAGE_LINES.join('\r\n').replaceAll('/2026', '/2021');

const searchBox = (page: Page) => page.getByRole('combobox', { name: 'Cerca un farmaco' });

async function update(page: Page, list: string): Promise<void> {
  await goTo(page, 'Farmaci');
  await page.getByRole('button', { name: 'Aggiorna liste' }).click();
  await page.getByRole('menuitem', { name: list }).click();
}

async function accept(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Importa', exact: true }).click({ timeout: 120_000 });
  await expect(page.getByRole('dialog')).toBeHidden({ timeout: 60_000 });
}

test(
  'a pack in shortage is marked, and its available equivalent comes first',
  { tag: '@pharmacy' },
  async ({ machine }) => {
    const page = await machine.start();
    await setUpPharmacy(page);
    await importList(page);
    await goTo(page, 'Farmaci');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'carenti.csv', mimeType: 'text/csv', buffer: Buffer.from(SHORTAGES) });
    await expect(page.getByRole('dialog')).toContainText('Farmaci carenti del 20/03/2021 · 2 confezioni');
    await accept(page);

    await searchBox(page).fill('amlodipina teva');
    await expect(page.getByRole('grid').getByRole('row', { name: TEVA })).toContainText('Carente');
    await expect(page.getByRole('note')).toContainText(
      'Dal 02/03/2021, oltre la fine presunta del 30/04/2021',
    );
    await expect(page.getByRole('note')).toContainText('Rivolgersi al medico');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    await goTo(page, 'Banco');
    await scan(page, PATIENT, NRE, dataMatrix(NORVASC, 'L1', 'S1'));
    const offered = page.locator('button[data-choice]').filter({ hasText: '28 compresse' });
    await expect(offered).toHaveText([/^NORVASC(?!.*Carente)/, /^AMLODIPINA TEVA.*Carente/]);
  },
);

test(
  'updating a list names what went wrong, and changes nothing unseen',
  { tag: '@pharmacy' },
  async ({ machine, site }) => {
    const page = await machine.start();
    await enterPractice(page);
    const dialog = page.getByRole('dialog');
    const retry = dialog.getByRole('button', { name: 'Riprova' });

    site.answer = (_, response) => response.end('<!doctype html><title>Manutenzione</title>');
    await update(page, 'Farmaci carenti');
    await expect(dialog).toContainText('È arrivata una pagina web');
    site.answer = (_, response) => response.writeHead(200, { 'content-length': 300_000_000 }).write('AIC');
    await retry.click();
    await expect(dialog).toContainText('supera il limite di 250 MB');

    site.answer = (_, response) => response.end(SHORTAGES);
    await retry.click();
    await expect(dialog).toContainText('Problemi produttivi');
    await dialog.getByRole('button', { name: 'Annulla' }).click();
    await searchBox(page).fill(TEVA);
    await expect(page.getByRole('grid')).toContainText('AMLODIPINA TEVA');
    await expect(page.getByRole('grid')).not.toContainText('Carente');

    await update(page, 'Lista di trasparenza');
    await expect(dialog).toContainText('una lista diversa da quella richiesta');
    await dialog.getByRole('button', { name: 'Chiudi' }).click();
    await update(page, 'Farmaci carenti');
    await accept(page);
    await expect(page.getByRole('grid')).toContainText('Carente');

    site.close();
    await update(page, 'Farmaci carenti');
    await expect(dialog).toContainText('Il sito AIFA non è raggiungibile');
  },
);

test(
  'the full register names a pack that no price list has, after a restart too',
  { tag: '@pharmacy' },
  async ({ machine, site }) => {
    const packs = inventPacks(160_000);
    const last = packs.at(-1)!;
    site.answer = (_, response) =>
      response.setHeader('last-modified', 'Fri, 20 Mar 2026 10:30:00 GMT').end(registerCsv(packs));
    let page = await machine.start();
    await setUpPharmacy(page);
    await importList(page);
    await update(page, 'Anagrafica confezioni');
    await expect(page.getByRole('dialog')).toContainText('del 20/03/2026 · 160.000 confezioni', {
      timeout: 120_000,
    });
    await accept(page);
    await expect(page.getByText('160.003 confezioni')).toBeVisible();

    page = await machine.restart();
    await signIn(page);
    await scan(page, PATIENT, NRE, dataMatrix(TEVA, 'L1', 'S1'), dataMatrix(last.code, 'L2', 'S2'));
    await expect(page.getByText(last.name).first()).toBeVisible();
    await confirm(page);
    await goTo(page, 'Farmaci');
    await searchBox(page).fill(`${last.name} ${last.pack}`);
    await expect(page.getByRole('grid')).toContainText(last.code, { timeout: 60_000 });
  },
);

test(
  "CBIP's list and SAM's export make one catalogue, in which a GTIN finds its pack",
  { tag: '@belgium' },
  async ({ machine }) => {
    let page = await machine.start();
    await page.getByRole('button', { name: 'Configura la farmacia' }).click();
    await expect(page.getByLabel('Nome della farmacia')).toBeVisible();
    await page.getByRole('radiogroup', { name: 'Paese' }).getByText('Belgio').click();
    await page.getByLabel('Nome della farmacia').fill('Apotheek De Proef');
    await page.getByLabel('Numero INAMI della farmacia').fill('29999901');
    await page.getByLabel('Nome e cognome').fill('Lou Proef');
    await page.getByLabel('Numero INAMI del farmacista').fill('2-99998-66-001');
    await finishSetUp(page, '');

    const gtin = sampleGtin('9900101');
    const xml = Buffer.from(samExport(samMedicine([samPack('9900101', [{ gtins: [gtin] }])])));
    const offer = (name: string, bytes: Uint8Array): Promise<void> =>
      page
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
    await goTo(page, 'Farmaci');
    await offer('MPP.csv', Buffer.from(CBIP_LINES.join('\r\n')));
    await expect(page.getByRole('dialog')).toContainText('Lista del CBIP senza data · 4 confezioni');
    await accept(page);
    await offer('AMP.xml', xml.subarray(0, -50));
    await expect(page.getByRole('dialog')).toContainText('L’esportazione di SAM è troncata');
    await page.getByRole('button', { name: 'Chiudi' }).click();
    await offer('sam.zip', zipSync({ 'AMP-1.xml': xml }));
    await expect(page.getByRole('dialog')).toContainText('Esportazione SAM del 02/03/2026 · 1 confezione');
    await accept(page);

    await searchBox(page).fill('provex compr');
    const details = page.getByRole('region', { name: 'Dettagli' });
    for (const fact of ['C08CA01', '12,34', 'Su prescrizione', 'Provaline Maas'])
      await expect(details).toContainText(fact);

    page = await machine.restart();
    await signIn(page);
    await scan(page, `01${gtin}1735123110L1\x1d21S1`);
    await expect(page.getByTestId('line')).toContainText('Provex tabl. 28x 5mg');
  },
);
