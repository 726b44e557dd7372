import type { RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { DossierRequest } from '../../core/bridge/host';
import { loopbackServer } from '../testing/sandbox';
import { parseBaseUrl, resolveUnder } from './address';
import type { OpenConnection } from './connection-schema';
import { DossierClient } from './dossier-client';
import { networkRefusal } from './network-refusal';
import type { TransportLimits } from './transport';

const ROOMY = { silenceMs: 30_000, totalMs: 30_000, replyBytes: 1000 };
const GET: DossierRequest = { method: 'GET', path: 'Patient?identifier=TSTPRV80A41Z999I' };

function ask(
  origin: string,
  request = GET,
  limits?: TransportLimits,
  login: OpenConnection['login'] = { kind: 'none' },
) {
  const client = new DossierClient({ baseUrl: `${origin}/fhir`, login }, { now: () => new Date(), limits });
  onTestFinished(() => client.close());
  return client.request(request);
}

const refusal = (code: string) => expect.objectContaining({ code });

describe('a dossier address', () => {
  it.each([
    [' HTTPS://Dossier.example:443/fhir// ', 'https://dossier.example/fhir'],
    ['http://localhost:8080/', 'http://localhost:8080'],
    ['http://[::1]:8080/fhir', 'http://[::1]:8080/fhir'],
  ])('%j is read as %s', (given, base) => expect(parseBaseUrl(given)).toBe(base));

  it.each([
    ['dossier.example/fhir', 'bad-address'],
    ['ftp://dossier.example', 'bad-address'],
    ['https://user:password@dossier.example', 'bad-address'],
    ['https://dossier.example/fhir?key=1', 'bad-address'],
    ['http://dossier.example/fhir', 'insecure-address'],
    ['http://127.0.0.1.example/fhir', 'insecure-address'],
  ])('%s is refused as %s', (given, code) => expect(() => parseBaseUrl(given)).toThrow(refusal(code)));

  const base = 'https://dossier.example/fhir';

  it.each([
    ['', base],
    ['Patient?identifier=urn:oid:1.2%7Ca%2Fb', `${base}/Patient?identifier=urn:oid:1.2%7Ca%2Fb`],
    ['?_getpages=1', `${base}?_getpages=1`],
    [`${base}?_getpages=1`, `${base}?_getpages=1`],
  ])('has %j under it', (path, url) => expect(resolveUnder(base, path).href).toBe(url));

  it.each([
    '../admin',
    '%2e%2e/admin',
    '..\\admin',
    '..%2Fadmin',
    '..;/admin',
    'https://other.example/fhir/Patient',
    'https://dossier.example/fhir-admin',
    'https://dossier.example:8443/fhir',
    'http://dossier.example/fhir',
    'https://user@dossier.example/fhir',
    `blob:${base}`,
  ])('does not have %s under it', (path) =>
    expect(() => resolveUnder(base, path)).toThrow(refusal('bad-address')),
  );
});

describe('the dossier transport', () => {
  it('carries the body, allowed headers and login there, and any status back', async () => {
    const server = await loopbackServer(async (request, response) => {
      response.writeHead(422, { ETag: 'W/"1"', 'Set-Cookie': 'session=1' }).end(await text(request));
    });
    const request = { method: 'POST', path: '', body: '"Forlì"', headers: { 'If-Match': 'W/"1"' } } as const;
    const reply = await ask(server.origin, request, ROOMY, {
      kind: 'basic',
      user: 'anna',
      password: 'pà:ss',
    });
    expect(reply).toMatchObject({ status: 422, body: '"Forlì"', headers: { etag: 'W/"1"' } });
    expect(reply.headers).not.toHaveProperty('set-cookie');
    expect(server.requests[0]).toMatchObject({
      url: '/fhir',
      headers: { 'if-match': 'W/"1"', authorization: 'Basic YW5uYTpww6A6c3M=' },
    });
  });

  it.each<Record<string, string>>([
    { Authorization: 'Bearer x' },
    { Host: 'other' },
    { prefer: 'a\r\nb: c' },
  ])('sends nothing when given the header %j', async (headers) => {
    const server = await loopbackServer((_request, response) => response.end());
    await expect(ask(server.origin, { ...GET, headers })).rejects.toEqual(refusal('bad-request'));
    expect(server.requests).toEqual([]);
  });

  it('does not follow a redirect', async () => {
    const other = await loopbackServer((_request, response) => response.end());
    const server = await loopbackServer((_request, response) =>
      response.writeHead(307, { location: other.origin }).end(),
    );
    expect((await ask(server.origin)).status).toBe(307);
    expect(other.requests).toEqual([]);
  });

  it('unpacks gzip and drops a byte order mark', async () => {
    const server = await loopbackServer((_request, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('\uFEFF{}')),
    );
    expect((await ask(server.origin)).body).toBe('{}');
  });

  const trickle: RequestListener = (_request, response) => {
    const timer = setInterval(() => response.write(' '), 5);
    response.on('close', () => clearInterval(timer));
  };

  it.each<[string, RequestListener, Partial<TransportLimits>, string]>([
    ['stays silent', () => undefined, { silenceMs: 50 }, 'timeout'],
    ['falls silent half way', (_request, response) => response.write('{'), { silenceMs: 50 }, 'timeout'],
    ['trickles for ever', trickle, { totalMs: 50 }, 'timeout'],
    ['hangs up', (request) => request.socket.destroy(), {}, 'unreachable'],
    [
      'hangs up half way',
      (request, response) => response.write('{', () => request.socket.destroy()),
      {},
      'unreachable',
    ],
    ['streams too much', (_request, response) => response.write(' '.repeat(1001)), {}, 'reply-too-large'],
    [
      'packs too much',
      (_request, response) =>
        response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(1001))),
      {},
      'reply-too-large',
    ],
  ])('gives up on a server that %s, without naming the patient', async (_name, listener, limits, code) => {
    const server = await loopbackServer(listener);
    const failure = await ask(server.origin, GET, { ...ROOMY, ...limits }).catch((error) => error);
    expect(failure).toEqual(refusal(code));
    expect(failure.message).not.toContain('TSTPRV');
  });

  it('refuses a reply announced as over 50 MB without waiting for it', async () => {
    const server = await loopbackServer((_request, response) =>
      response.writeHead(200, { 'content-length': 50 * 2 ** 20 + 1 }).flushHeaders(),
    );
    await expect(ask(server.origin)).rejects.toEqual(refusal('reply-too-large'));
  });

  it('tells a failed handshake from a closed port', async () => {
    const server = await loopbackServer((_request, response) => response.end());
    await expect(ask(server.origin.replace('http', 'https'))).rejects.toEqual(refusal('tls'));
    server.close();
    await expect(ask(server.origin)).rejects.toEqual(refusal('unreachable'));
  });

  it.each([
    ['ENOTFOUND', 'dns'],
    ['EAI_AGAIN', 'dns'],
    ['ERR_SSL_TLSV1_ALERT_UNKNOWN_CA', 'tls-client'],
    ['ERR_SSL_SSLV3_ALERT_CERTIFICATE_EXPIRED', 'tls-client'],
    ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'tls-untrusted'],
    ['ETIMEDOUT', 'timeout'],
  ])('calls %s a matter of %s', (code, kind) =>
    expect(networkRefusal({ code }, 'dossier.example').code).toBe(kind),
  );
});
