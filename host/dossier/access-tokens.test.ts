import { generateKeyPairSync } from 'node:crypto';
import { jwtVerify } from 'jose';
import { describe, expect, it } from 'vitest';
import { readReply } from '../../core/dossier/exchange';
import { guardedDossier, unlockedHost, verdictOn } from '../testing/connecting';
import { codeOf, valueOf } from '../testing/sandbox';

const SECRET = 'sé+cr:et 1';
const client = { clientId: 'banco:1', scope: 'system/*.cruds' };
const bySecret = { kind: 'oauth-secret', ...client, secret: SECRET, sendAs: 'basic' } as const;

async function connected(sendAs: 'basic' | 'post' = 'basic') {
  const clock = { ms: Date.now() };
  const host = await unlockedHost({ now: () => new Date(clock.ms) });
  const server = await guardedDossier();
  const { baseUrl, tokenUrl, dossier } = server;
  await valueOf(host.dossierConfigure({ connection: { baseUrl, login: { ...bySecret, tokenUrl, sendAs } } }));
  const post = () =>
    host.dossierRequest({ workspace: 'real', request: { method: 'POST', path: '', body: '{}' } });
  return { clock, server, dossier, post };
}

describe('OAuth with a secret', () => {
  const form = { grant_type: 'client_credentials', scope: client.scope };

  it.each([
    ['basic', { authorization: `Basic ${btoa('banco%3A1:s%C3%A9%2Bcr%3Aet+1')}`, form }],
    ['post', { form: { ...form, client_id: client.clientId, client_secret: SECRET } }],
  ] as const)('sends it as %s', async (sendAs, expected) => {
    const { dossier, post } = await connected(sendAs);
    expect((await valueOf(post())).status).toBe(200);
    expect(dossier.tokenRequests).toEqual([expected]);
  });

  it('shares one token among requests, until a minute before it expires', async () => {
    const { clock, dossier, post } = await connected();
    await Promise.all([post(), post(), post()]);
    clock.ms += 239_000;
    await post();
    expect(dossier.tokenRequests).toHaveLength(1);
    clock.ms += 2000;
    await post();
    expect([dossier.tokenRequests.length, dossier.admitted.length]).toEqual([2, 5]);
  });

  it('renews a revoked token once, and each write arrives once', async () => {
    const { dossier, post } = await connected();
    await post();
    dossier.logins.clear();
    await Promise.all([post(), post(), post()]);
    expect([dossier.tokenRequests.length, dossier.admitted.length]).toEqual([2, 4]);
  });

  it('stops when the new token is refused too', async () => {
    const { dossier, post } = await connected();
    dossier.deny = () => [200, { access_token: 'worthless' }];
    expect(readReply(await post())).toMatchObject({ error: { cause: 'login' } });
    expect(dossier.tokenRequests).toHaveLength(2);
  });

  it.each([
    [400, { error: 'invalid_client', error_description: SECRET }, 'login'],
    [400, { error: 'invalid_scope' }, 'login'],
    [401, { error: SECRET }, 'login'],
    [400, { error: 'temporarily_unavailable' }, 'token-server'],
    [429, '', 'token-server'],
    [503, { error: 'invalid_client' }, 'token-server'],
    [200, '<html>Hotel wifi</html>', 'token-server'],
    [200, { access_token: 'a\r\nb' }, 'token-server'],
  ])('reads HTTP %i %j as %s, quotes no secret, and recovers', async (status, body, cause) => {
    const { dossier, post } = await connected();
    dossier.deny = () => [status, body];
    const reply = readReply(await post());
    expect(reply).toMatchObject({ error: { cause } });
    expect(JSON.stringify(reply)).not.toContain(SECRET);
    dossier.deny = () => undefined;
    expect((await valueOf(post())).status).toBe(200);
  });

  it('does not take a token server that is down for a refusal', async () => {
    const { server, post } = await connected();
    server.close();
    expect(await codeOf(post())).toBe('token-server');
  });
});

describe('OAuth with a signed JWT', () => {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const ec = generateKeyPairSync('ec', { namedCurve: 'P-384' });
  const keys = [ec.publicKey, ec.privateKey].map((key) => ({ ...key.export({ format: 'jwk' }), kid: 'k1' }));
  const locked = ec.privateKey.export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: 'pw',
  });
  const loginWith = (file: unknown, tokenUrl: string, keyId: string, password = 'pw') =>
    ({
      kind: 'oauth-jwt',
      ...client,
      tokenUrl,
      keyId,
      key: { files: [btoa(String(file))], password },
    }) as const;

  it.each([
    ['RSA in PEM', 'RS384', rsa.privateKey.export({ type: 'pkcs1', format: 'pem' }), 'k1', rsa.publicKey],
    ['EC in encrypted PEM', 'ES384', locked, 'k1', ec.publicKey],
    ['a JWK Set', 'ES384', JSON.stringify({ keys }), '', ec.publicKey],
  ])('signs as SMART asks with %s', async (_name, alg, file, keyId, publicKey) => {
    const { dossier, baseUrl, tokenUrl } = await guardedDossier();
    const login = loginWith(file, tokenUrl, keyId);
    expect(await verdictOn(await unlockedHost(), { baseUrl, login })).toBe('proven');
    const ids = new Set();
    for (const { form } of dossier.tokenRequests) {
      expect(form.client_assertion_type).toBe('urn:ietf:params:oauth:client-assertion-type:jwt-bearer');
      const claims = { issuer: client.clientId, subject: client.clientId, audience: tokenUrl };
      const { payload, protectedHeader } = await jwtVerify(form.client_assertion!, publicKey, claims);
      expect(protectedHeader).toEqual({ alg, kid: 'k1', typ: 'JWT' });
      expect(payload.exp).toBeLessThanOrEqual(Date.now() / 1000 + 300);
      ids.add(payload.jti);
    }
    expect(ids.size).toBe(2);
  });

  const p256 = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;

  it.each([
    ['a public key', rsa.publicKey.export({ type: 'spki', format: 'pem' }), 'k1', 'pw', 'bad-signing-key'],
    ['another curve', p256.export({ type: 'pkcs8', format: 'pem' }), 'k1', 'pw', 'bad-signing-key'],
    ['no key ID', locked, '', 'pw', 'bad-signing-key'],
    ['a wrong password', locked, 'k1', 'other', 'key-password'],
    ['no password', locked, 'k1', '', 'key-password'],
  ])('is not saved with %s', async (_name, file, keyId, password, code) => {
    const login = loginWith(file, 'https://dossier.test/token', keyId, password);
    const connection = { baseUrl: 'https://dossier.test', login };
    expect(await codeOf((await unlockedHost()).dossierConfigure({ connection }))).toBe(code);
  });
});
