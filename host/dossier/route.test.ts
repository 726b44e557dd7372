import { X509Certificate } from 'node:crypto';
import type { ServerOptions } from 'node:https';
import { describe, expect, it } from 'vitest';
import type { DossierConnection } from '../../core/bridge/connection';
import { TestAuthority, pkcs12 } from '../testing/certificates';
import { forThisTest, guardedDossier, unlockedHost, verdictOn } from '../testing/connecting';
import { startProxy } from '../testing/guarded-dossier';
import { codeOf, valueOf } from '../testing/sandbox';

const authority = new TestAuthority();
const server = authority.issue('dossier.test');
const pharmacy = authority.issue('farmacia');
const mutual = { ...server, ca: authority.cert, requestCert: true };
const authorities = [btoa(authority.cert)];
const login = { kind: 'bearer', token: 'good' } as const;
const p12 = { files: [pkcs12(pharmacy, 'pw')], password: 'pw' };
const der = (pem: string): string => new X509Certificate(pem).raw.toString('base64');

async function verdict(
  tls: ServerOptions | undefined,
  change: Partial<DossierConnection>,
  name = 'dossier.test',
) {
  const { dossier, baseUrl } = await guardedDossier(tls, name);
  dossier.logins.add('Bearer good');
  return verdictOn(await unlockedHost(), { baseUrl, login, authorities, ...change });
}

describe('the connection test', () => {
  it.each<[string, ServerOptions, Partial<DossierConnection>]>([
    ['proven', server, {}],
    ['proven', server, { authorities: [der(authority.cert)] }],
    [
      'proven',
      server,
      { authorities: [Buffer.from(`\uFEFF${authority.cert}`, 'utf16le').toString('base64')] },
    ],
    ['dns', server, { baseUrl: 'https://misspelt.test/fhir' }],
    ['tls-untrusted', server, { authorities: undefined }],
    ['tls-expired', authority.issue('dossier.test', { days: -1 }), {}],
    ['tls-name', authority.issue('other.test'), {}],
    ['tls-client', mutual, {}],
    ['tls-client', { ...mutual, maxVersion: 'TLSv1.2' }, {}],
    ['login', server, { login: { kind: 'bearer', token: 'stale' } }],
    ['login', server, { login: { kind: 'none' } }],
    ['bad-authority', server, { authorities: [btoa('a letter')] }],
    ['bad-authority', server, { authorities: [btoa(pharmacy.cert + pharmacy.key)] }],
  ])('finds %s (case %#)', async (expected, tls, change) =>
    expect(await verdict(tls, change)).toBe(expected),
  );

  it('tells a web site, a front end that wants a certificate and a login that may not search', async () => {
    const [host, { dossier, baseUrl }] = [await unlockedHost(), await guardedDossier()];
    dossier.logins.add('Bearer good');
    expect(await verdictOn(host, { baseUrl: baseUrl.replace('fhir', 'home'), login })).toBe('not-fhir');
    dossier.search = [403, { resourceType: 'OperationOutcome' }];
    expect(await verdictOn(host, { baseUrl, login })).toBe('unproven');
    expect(dossier.admitted).toEqual([expect.stringMatching(/^GET .*_summary=count/)]);
    dossier.search = [400, '<html><head><title>400 No required SSL certificate was sent</title>'];
    expect(await verdictOn(host, { baseUrl, login })).toBe('tls-client');
  });
});

describe('a client certificate', () => {
  it.each([
    ['in a .p12', p12.files, 'pw', 'proven'],
    ['in a Triple DES .p12', [pkcs12(pharmacy, 'pw', '3des')], 'pw', 'proven'],
    ['in two files, key first', [btoa(pharmacy.key), der(pharmacy.cert)], '', 'proven'],
    ['in one PEM, after its authority', [btoa(authority.cert + pharmacy.cert + pharmacy.key)], '', 'proven'],
    ['with a wrong password', p12.files, 'other', 'key-password'],
    ['under a retired cipher', [pkcs12(pharmacy, 'pw', 'des')], 'pw', 'key-legacy'],
    ['out of date', [pkcs12(authority.issue('farmacia', { days: -1 }), 'pw')], 'pw', 'certificate-expired'],
    ['without its key', [btoa(pharmacy.cert)], '', 'bad-certificate'],
    ['with the key of another', [btoa(authority.cert + pharmacy.key)], '', 'bad-certificate'],
    ['cut short', [p12.files[0]!.slice(0, 400)], 'pw', 'bad-certificate'],
    ['that is a letter', [btoa('Dear pharmacy')], '', 'bad-certificate'],
  ])('%s', async (_name, files, password, expected) =>
    expect(await verdict(mutual, { clientCertificate: { files, password } })).toBe(expected),
  );

  it('is named when it expires in use', async () => {
    let now = new Date();
    const [host, { baseUrl }] = [await unlockedHost({ now: () => now }), await guardedDossier(mutual)];
    await valueOf(
      host.dossierConfigure({ connection: { baseUrl, login, authorities, clientCertificate: p12 } }),
    );
    const ask = () =>
      host.dossierRequest({ workspace: 'real', request: { method: 'GET', path: 'metadata' } });
    expect(await codeOf(ask())).toBe('ok');
    now = new Date(Date.now() + 31 * 86_400_000);
    expect(await codeOf(ask())).toBe('certificate-expired');
  });
});

describe('a proxy', () => {
  const proxyAt = (port: number, password = 'pw') => ({
    url: `127.0.0.1:${port}`,
    login: { user: 'anna', password },
  });

  it('tunnels OAuth over mutual TLS to a name that only it knows', async () => {
    const { port, passed } = await forThisTest(startProxy('anna:pw'));
    const far = await guardedDossier({ ...mutual, ...authority.issue('far.test') }, 'far.test');
    const { baseUrl, tokenUrl } = far;
    const oauth = {
      kind: 'oauth-secret',
      tokenUrl,
      clientId: 'a',
      secret: 'b',
      scope: '',
      sendAs: 'post',
    } as const;
    const connection = { baseUrl, login: oauth, authorities, clientCertificate: p12, proxy: proxyAt(port) };
    expect(await verdictOn(await unlockedHost(), connection)).toBe('proven');
    expect(new Set(passed)).toEqual(new Set([`CONNECT far.test:${far.port}`]));
  });

  it.each([
    ['https', server],
    ['http', undefined],
  ])('is told from the dossier when it fails, over %s', async (_name, tls) => {
    const { port, close } = await forThisTest(startProxy('anna:pw'));
    const through = (proxy: DossierConnection['proxy']) => verdict(tls, { proxy, allowPlainHttp: true });
    expect(await through(proxyAt(port))).toBe('proven');
    expect(await through(proxyAt(port, 'other'))).toBe('proxy-login');
    expect(await through({ url: 'misspelt.test:8080' })).toBe('proxy');
    close();
    expect(await through(proxyAt(port))).toBe('proxy');
  });

  it('is not blamed for the dossier’s certificate, and says when it cannot get through', async () => {
    const proxy = proxyAt((await forThisTest(startProxy())).port);
    expect(await verdict(authority.issue('other.test'), { proxy })).toBe('tls-name');
    expect(await verdict(server, { proxy, authorities: undefined })).toBe('tls-untrusted');
    expect(await verdict(mutual, { proxy })).toBe('tls-client');
    const gone = await guardedDossier(server, 'dossier.test');
    gone.close();
    expect(await verdictOn(await unlockedHost(), { baseUrl: gone.baseUrl, login, proxy })).toBe('proxy');
  });

  it('is not given what is meant for this machine', async () => {
    const { port, passed } = await forThisTest(startProxy());
    expect(await verdict(undefined, { proxy: proxyAt(port) }, '127.0.0.1')).toBe('proven');
    expect(passed).toEqual([]);
  });
});

describe('plain HTTP beyond this machine', () => {
  it('needs the owner’s consent, for the token address too', async () => {
    expect(await verdict(undefined, {})).toBe('insecure-address');
    expect(await verdict(undefined, { allowPlainHttp: true })).toBe('proven');
    const { tokenUrl, dossier } = await guardedDossier(undefined, 'dossier.test');
    const oauth = {
      kind: 'oauth-secret',
      tokenUrl,
      clientId: 'a',
      secret: 'b',
      scope: '',
      sendAs: 'post',
    } as const;
    expect(await verdict(server, { login: oauth })).toBe('insecure-address');
    expect(dossier.tokenRequests).toEqual([]);
  });
});
