import type { Page } from '@playwright/test';
import { TestAuthority, pkcs12 } from '../host/testing/certificates';
import { GuardedDossier } from '../host/testing/guarded-dossier';
import { expect, test } from './support/fixtures';
import { goTo, lineStatus, openSettings, setUpPharmacy } from './support/pharmacist';

async function pick(page: Page, label: string, name: string, buffer: Buffer): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByLabel(label, { exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer });
  await expect(page.getByText(name)).toBeVisible();
}

async function expectVerdict(page: Page, words: string): Promise<void> {
  await page.getByRole('button', { name: 'Prova la connessione' }).click();
  await expect(page.getByRole('alert').filter({ hasText: words })).toBeVisible();
}

const save = (page: Page) => page.getByRole('button', { name: 'Salva', exact: true });

test('the test leads an owner to OAuth over mutual TLS, and the secret is renewed alone @sync', async ({
  machine,
}) => {
  const authority = new TestAuthority();
  const dossier = new GuardedDossier();
  let secret = 'first-secret';
  dossier.deny = ({ authorization }) =>
    authorization === `Basic ${btoa(`banco:${secret}`)}` ? undefined : [401, { error: 'invalid_client' }];
  const server = await dossier.listen({
    ...authority.issue('dossier.test'),
    ca: authority.cert,
    requestCert: true,
  });
  const origin = `https://127.0.0.1:${server.port}`;
  try {
    const page = await machine.start();
    await setUpPharmacy(page);
    await openSettings(page, 'Dossier');
    await page.getByLabel('Indirizzo del Dossier').fill(`${origin}/fhir`);
    await expect(page.getByLabel('Proxy', { exact: true })).toBeHidden();
    await expectVerdict(page, 'autorità che Banco non conosce');

    await page.getByRole('button', { name: 'Certificati e proxy' }).click();
    await pick(page, 'Autorità privata (CA)', 'regione.crt', Buffer.from(authority.cert));
    await expectVerdict(page, 'vuole il certificato della farmacia');
    const archive = Buffer.from(pkcs12(authority.issue('farmacia-al-ponte'), 'archive-password'), 'base64');
    await pick(page, 'Certificato della farmacia', 'farmacia.p12', archive);
    await expectVerdict(page, 'password del certificato o della chiave è sbagliata');
    await page.getByLabel('Password del certificato').fill('archive-password');
    await expectVerdict(page, 'rifiuta l’accesso');

    await page.getByLabel('Accesso', { exact: true }).selectOption('OAuth 2 con segreto');
    await page.getByLabel('Indirizzo dei token').fill(`${origin}/token`);
    await page.getByLabel('ID client').fill('banco');
    await page.getByLabel('Segreto client').fill(secret);
    await expectVerdict(page, 'accetta l’accesso');
    await expect(save(page)).toBeInViewport({ ratio: 1 });
    await save(page).click();
    await expect(page.getByText('Salvato.', { exact: true })).toBeVisible();

    secret = 'second-secret';
    await goTo(page, 'Registro');
    await openSettings(page, 'Dossier');
    await expect(page.getByText('farmacia-al-ponte, valido fino al')).toBeVisible();
    await expect(page.getByLabel('Segreto client')).toHaveValue('');
    await expectVerdict(page, 'invalid_client');
    await page.getByLabel('Segreto client').fill(secret);
    await expectVerdict(page, 'accetta l’accesso');

    await page.getByLabel('Indirizzo del Dossier').fill(`${origin}/other`);
    await save(page).click();
    await expect(page.getByText('sceglilo di nuovo')).toBeVisible();
    expect(machine.logs).not.toMatch(/-secret|archive-password|token-\d/);
  } finally {
    server.close();
  }
});

test('a login refused by the token server pauses the queue and says so @sync', async ({ machine }) => {
  const dossier = new GuardedDossier();
  dossier.deny = () => [400, { error: 'invalid_client' }];
  const server = await dossier.listen();
  try {
    const page = await machine.start();
    await setUpPharmacy(page);
    await openSettings(page, 'Dossier');
    await page.getByLabel('Indirizzo del Dossier').fill(`http://127.0.0.1:${server.port}/fhir`);
    await page.getByLabel('Accesso', { exact: true }).selectOption('OAuth 2 con segreto');
    await page.getByLabel('Indirizzo dei token').fill(`http://127.0.0.1:${server.port}/token`);
    await page.getByLabel('ID client').fill('banco');
    await page.getByLabel('Segreto client').fill('withdrawn');
    await save(page).click();
    await expect(lineStatus(page)).toContainText('Accesso al Dossier negato');
    expect(dossier.admitted).toEqual([]);
  } finally {
    server.close();
  }
});
