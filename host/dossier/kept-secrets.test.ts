import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { DossierConnection } from '../../core/bridge/connection';
import { TestAuthority, pkcs12 } from '../testing/certificates';
import { guardedDossier, unlockedHost, verdictOn } from '../testing/connecting';
import { codeOf, valueOf } from '../testing/sandbox';

const authority = new TestAuthority();
const mutual = { ...authority.issue('dossier.test'), ca: authority.cert, requestCert: true };
const archive = pkcs12(authority.issue('farmacia'), 'hush-archive');
const real = { workspace: 'real' } as const;

async function saved() {
  const [host, { dossier, baseUrl, tokenUrl }] = [await unlockedHost(), await guardedDossier(mutual)];
  const connection = {
    baseUrl,
    login: {
      kind: 'oauth-secret',
      tokenUrl,
      clientId: 'a',
      secret: 'hush-client',
      scope: '',
      sendAs: 'post',
    },
    clientCertificate: { files: [archive], password: 'hush-archive' },
    authorities: [btoa(authority.cert)],
    proxy: { url: 'http://proxy.test:8080', login: { user: 'anna', password: 'hush-proxy' } },
  } satisfies DossierConnection;
  await valueOf(host.dossierConfigure({ connection }));
  const summary = (await valueOf(host.dossierSummary(real)))!;
  return { host, dossier, connection, summary, settings: summary.settings! };
}

describe('saved secrets', () => {
  it('show neither to the page nor on disk', async () => {
    const { host, summary } = await saved();
    const stored = readFileSync(join(host.dataDir, 'real', 'documents', 'dossier.txt'), 'utf8');
    const visible = JSON.stringify(summary) + stored + atob(JSON.parse(stored).sealed);
    expect(visible).not.toContain('hush');
    expect(visible).not.toContain(archive.slice(200, 240));
    expect(summary.certificate?.subject).toBe('farmacia');
  });

  it('stay when another is renewed, across a restart', async () => {
    const { host, dossier, connection, settings } = await saved();
    const login = { ...connection.login, secret: 'renewed' };
    await valueOf(host.dossierConfigure({ connection: { ...settings, login } }));
    expect(await verdictOn(await unlockedHost({ dataDir: host.dataDir }), settings)).toBe('proven');
    expect(dossier.tokenRequests[0]?.form.client_secret).toBe('renewed');
  });

  it('do not follow a changed address, in a test or a save', async () => {
    const { host, connection, settings } = await saved();
    const other = await guardedDossier(mutual);
    const moved = { ...connection.login, tokenUrl: other.tokenUrl };
    const keptLogin = { ...connection, login: settings.login };
    const proxy = { ...connection.proxy, url: 'http://other.test:8080' };
    const changes: DossierConnection[] = [
      { ...keptLogin, baseUrl: other.baseUrl },
      { ...connection, clientCertificate: null, baseUrl: other.baseUrl },
      { ...connection, proxy: settings.proxy, baseUrl: other.baseUrl },
      { ...connection, login: { ...moved, secret: null } },
      { ...connection, login: moved, clientCertificate: null },
      { ...connection, login: { kind: 'bearer', token: null } },
      { ...connection, proxy: { ...proxy, login: settings.proxy?.login } },
      // With a private authority, a new proxy could read the login.
      { ...keptLogin, proxy },
    ];
    for (const change of changes) {
      expect(await verdictOn(host, change)).toBe('secret-needed');
      expect(await codeOf(host.dossierConfigure({ connection: change }))).toBe('secret-needed');
    }
    expect(other.dossier.tokenRequests).toEqual([]);
    expect(await verdictOn(host, settings)).toBe('proven');
  });

  it('are gone once removed', async () => {
    const { host, settings } = await saved();
    await valueOf(host.dossierConfigure({ connection: { ...settings, clientCertificate: undefined } }));
    expect(await verdictOn(host, settings)).toBe('secret-needed');
  });
});
