import type { RequestListener } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { DownloadableList } from '../../core/catalog/published';
import { fail } from '../../core/result';
import { codeOf, loopbackServer, temporaryHost, valueOf } from '../testing/sandbox';
import { downloadList } from './download-list';
import { listAddress } from './list-address';

const FILE = Buffer.from('AIC;Prezzo\r\n1;3,74 \x80', 'latin1');

const from = (mirror: string, list: DownloadableList = 'carenze', silenceMs = 30_000) =>
  downloadList(list, {
    mirror,
    network: {},
    signal: new AbortController().signal,
    limits: { silenceMs, bytes: 1_000_000 },
  });

afterEach(() => vi.unstubAllEnvs());

describe('the address of a list', () => {
  it('is off in tests, and never falls back to AIFA from a wrong setting', () => {
    expect(listAddress('carenze', process.env.BANCO_LISTS_URL)).toEqual(fail({ code: 'downloads-off' }));
    for (const mirror of ['', 'liste', 'ftp://127.0.0.1', 'http://mirror.invalid']) {
      expect(listAddress('carenze', mirror)).toEqual(fail({ code: 'bad-mirror' }));
    }
  });
});

describe('downloading a list', () => {
  it("hands the page the file's very bytes, by the list's name alone", async () => {
    const server = await loopbackServer((_, response) => response.end(FILE));
    vi.stubEnv('BANCO_LISTS_URL', `${server.origin}/aifa/`);
    const host = temporaryHost();
    const got = await valueOf(host.downloadList({ workspace: 'real', list: 'carenze' }));
    expect(got.ok && gunzipSync(Buffer.from(got.value.packed, 'base64'))).toEqual(FILE);
    expect(await codeOf(host.downloadList({ workspace: 'real', list: server.origin as never }))).toBe(
      'bad-request',
    );
    expect(server.requests.map(({ url }) => url)).toEqual([
      '/aifa/documents/20142/847339/elenco_medicinali_carenti.csv',
    ]);
  });

  it('follows a redirect within the site, and dates the register', async () => {
    const { origin } = await loopbackServer(({ url }, response) => {
      if (url === '/nuovo')
        response.writeHead(200, { 'last-modified': 'Fri, 20 Mar 2026 10:30:00 GMT' }).end(FILE);
      else response.writeHead(302, { location: '/nuovo' }).end();
    });
    expect(await from(origin, 'confezioni')).toMatchObject({
      value: { fileName: 'confezioni_fornitura_2026-03-20.csv' },
    });
  });

  it('sends nothing to another site that a redirect names', async () => {
    const other = await loopbackServer((_, response) => response.end(FILE));
    const { origin } = await loopbackServer((_, response) =>
      response.writeHead(302, { location: other.origin }).end(),
    );
    expect(await from(origin)).toEqual(fail({ code: 'redirected', value: other.origin }));
    expect(other.requests).toEqual([]);
  });

  it.each<[string, string, RequestListener]>([
    ['a login page', 'web-page', (_, response) => response.end('\uFEFF\n<!doctype html><p>Accedi')],
    ['a missing file', 'moved', (_, response) => response.writeHead(404).end('no')],
    ["the server's error", 'http-status', (_, response) => response.writeHead(502).end()],
    ['endless redirects', 'http-status', (_, response) => response.writeHead(302, { location: '/' }).end()],
    [
      'a declared excess',
      'too-large',
      (_, response) => response.writeHead(200, { 'content-length': 2e6 }).write('a'),
    ],
    ['an undeclared excess', 'too-large', (_, response) => response.write(Buffer.alloc(2e6, 'a'))],
    [
      'half a file',
      'cut-short',
      (_, response) =>
        response.writeHead(200, { 'content-length': 99 }).write(FILE, () => response.destroy()),
    ],
  ])('refuses %s', async (_, code, listener) => {
    expect(await from((await loopbackServer(listener)).origin)).toMatchObject(fail({ code }));
  });

  it('tells a silent server from one that cannot be reached', async () => {
    const silent = await loopbackServer(() => undefined);
    expect(await from(silent.origin, 'carenze', 200)).toEqual(fail({ code: 'no-answer' }));
    silent.close();
    expect(await from(silent.origin)).toEqual(fail({ code: 'offline' }));
  });
});
