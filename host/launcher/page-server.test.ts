import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import type { IncomingMessage, RequestOptions } from 'node:http';
import { join, posix, win32 } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { temporaryFolder, temporaryHost, valueOf } from '../testing/sandbox';
import { resolvePageFile } from '../web/page-files';
import { servePage } from './page-server';

async function site() {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'renderer'));
  writeFileSync(join(folder, 'renderer', 'index.html'), 'the page');
  writeFileSync(join(folder, 'outside.txt'), 'not for the page');
  const host = temporaryHost();
  const server = await servePage(host, join(folder, 'renderer'), 0);
  onTestFinished(() => server.close());
  const url = new URL(server.url);
  const authorization = `Bearer ${url.searchParams.get('token')}`;

  async function send(options: RequestOptions, body?: string) {
    const [response] = (await once(
      request(url.origin, { agent: false, ...options }).end(body),
      'response',
    )) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const choose = (
    headers: Record<string, string>,
    body = '{"workspace":"real"}',
    path = '/host/chooseWorkspace',
  ) => send({ method: 'POST', path, headers: { authorization, origin: url.origin, ...headers } }, body);
  return { url, send, choose, chosen: async () => (await valueOf(host.describe())).workspace };
}

describe("the launcher's server", () => {
  it('serves the page on loopback under a strict policy, and its calls', async () => {
    const { url, send, choose, chosen } = await site();
    const page = await send({ path: '/' });
    expect([url.hostname, page.body]).toEqual(['127.0.0.1', 'the page']);
    expect(String(page.headers['content-security-policy']).split('; ')).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "connect-src 'self'"]),
    );
    expect(JSON.parse((await choose({})).body)).toEqual({ ok: true, value: null });
    expect(await chosen()).toBe('real');
  });

  it.each<[string, Record<string, string>, number]>([
    ['no token', { authorization: '' }, 401],
    ['a wrong token', { authorization: `Bearer ${'0'.repeat(64)}` }, 401],
    ['another origin', { origin: 'https://other.example' }, 403],
    ['an opaque origin', { origin: 'null' }, 403],
    ['another host name', { host: 'other.example' }, 403],
    ['a length over the limit', { 'content-length': String(2 ** 30) }, 413],
  ])('does nothing for a call with %s', async (_name, headers, status) => {
    const { choose, chosen } = await site();
    const reply = await choose(headers);
    expect(reply.status).toBe(status);
    expect(reply.headers).not.toHaveProperty('access-control-allow-origin');
    expect(await chosen()).toBeNull();
  });

  it('has a new token at each launch', async () => {
    expect((await site()).url.search).not.toBe((await site()).url.search);
  });

  it('offers only the methods of the bridge, by POST, in JSON', async () => {
    const { send, choose } = await site();
    expect((await choose({}, 'null', '/host/close')).status).toBe(404);
    expect((await send({ path: '/host/describe' })).status).toBe(405);
    expect(JSON.parse((await choose({}, '{')).body).error.code).toBe('bad-request');
  });

  it.each(['/../outside.txt', '/%2e%2e/outside.txt', '/..%5coutside.txt', '/%', '/missing.js'])(
    'has no file at %s',
    async (path) => expect((await (await site()).send({ path })).status).toBe(404),
  );
});

describe.each([
  ['POSIX', posix, '/opt/my banco/out', '/opt/my banco/out/assets/a-1_B.js'],
  ['Windows', win32, 'C:\\Program Files\\Banco\\out', 'C:\\Program Files\\Banco\\out\\assets\\a-1_B.js'],
])('a path of the page on %s', (_system, path, root, asset) => {
  it('names a file under the root', () => {
    expect(resolvePageFile(root, '/assets/a-1_B.js', path)).toBe(asset);
    expect(resolvePageFile(root, '/', path)).toBe(`${root}${path.sep}index.html`);
  });

  it.each([
    '',
    '/../x',
    '/a/../../x',
    '/..\\x',
    '/C:/x',
    '//server/x',
    '/a.js::$DATA',
    '/NUL',
    '/con.js',
    '/a\0',
  ])('names nothing as %j', (urlPath) => expect(resolvePageFile(root, urlPath, path)).toBeNull());
});
