import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Host } from '../../core/bridge/host';
import { HOST_METHODS, TOKEN_PARAMETER, callHost, routeOf } from '../../core/bridge/methods';
import { fail } from '../../core/result';
import { hostErrorOf } from '../refusal';
import { PLAIN_TEXT, SECURITY_HEADERS, readPageFile } from '../web/page-files';
import type { PageFile } from '../web/page-files';

export interface PageServer {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

interface Site {
  host: Host;
  rendererDir: string;
  origin: URL;
  token: string;
}

/** An address and not `localhost`, which is another origin with another IndexedDB. */
const LOOPBACK = '127.0.0.1';

/** Room for the longest list that can be imported, once encoded. */
const MAX_CALL_BYTES = 400 * 2 ** 20;

const reply = (status: number, type: string, body: string): PageFile => ({
  status,
  headers: { ...SECURITY_HEADERS, 'content-type': type, 'cache-control': 'no-store' },
  body,
});
const refuse = (status: number, why: string): PageFile => reply(status, PLAIN_TEXT, why);
const result = (status: number, value: unknown): PageFile =>
  reply(status, 'application/json', JSON.stringify(value));
const badCall = (status: number, detail: string): PageFile =>
  result(status, fail({ code: 'bad-request', detail }));

function hasToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(request.headers.authorization ?? '');
  const expected = Buffer.from(`Bearer ${token}`);
  return given.length === expected.length && timingSafeEqual(given, expected);
}

async function respond(
  request: IncomingMessage,
  { host, rendererDir, origin, token }: Site,
): Promise<PageFile> {
  // Another name that resolves to loopback is how a web page would pass for this origin.
  if (request.headers.host !== origin.host) return refuse(403, `Banco answers only at ${origin.origin}.`);
  if ((request.headers.origin ?? origin.origin) !== origin.origin) {
    return refuse(403, 'Banco answers only its own page.');
  }
  const [path = ''] = (request.url ?? '').split('?');
  const method = HOST_METHODS.find((name) => routeOf(name) === path);
  if (method === undefined) {
    const reads = request.method === 'GET' || request.method === 'HEAD';
    return reads ? readPageFile(rendererDir, path) : refuse(404, 'Not found');
  }

  if (request.method !== 'POST') return refuse(405, 'Calls are made with POST.');
  if (!hasToken(request, token)) return refuse(401, 'The token is not from this launch of Banco.');
  const length = request.headers['content-length'];
  if (length === undefined) return badCall(411, 'The call does not state its length.');
  if (Number(length) > MAX_CALL_BYTES)
    return badCall(413, `The call is over ${MAX_CALL_BYTES / 2 ** 20} MB.`);
  const call = await json(request).catch(() => undefined);
  if (call === undefined) return badCall(400, 'The call is not JSON.');
  return result(200, await callHost(host, method, call));
}

/** Serves the built page, and the host to that page alone. Rejects when the port cannot be had. */
export async function servePage(host: Host, rendererDir: string, port: number): Promise<PageServer> {
  // Idle connections are left for the browser to close, so that a call never races with a closing socket.
  const server = createServer({ keepAliveTimeout: 0 });
  await once(server.listen(port, LOOPBACK), 'listening');
  const origin = new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`);
  const site = { host, rendererDir, origin, token: randomBytes(32).toString('hex') };

  server.on('request', (request, response) => {
    void respond(request, site)
      .catch((error: unknown) => refuse(500, hostErrorOf(error).detail))
      .then(({ status, headers, body }) => response.writeHead(status, headers).end(body));
  });
  return {
    url: `${origin.origin}/?${TOKEN_PARAMETER}=${site.token}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
