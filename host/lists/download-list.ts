import type { LookupFunction } from 'node:net';
import { posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { buffer } from 'node:stream/consumers';
import { createGzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import type { HostErrorCode } from '../../core/bridge/host';
import { dayOf, instantOf } from '../../core/calendar';
import type { DownloadableList, DownloadProblem, ListDownload } from '../../core/catalog/published';
import { MAX_LIST_BYTES } from '../../core/catalog/reading/table';
import { fail, ok, type Result } from '../../core/result';
import type { OpenConnection } from '../dossier/connection-schema';
import { Route } from '../dossier/route';
import { listAddress } from './list-address';

export interface DownloadOptions {
  mirror: string | undefined;
  /** The pharmacy's way out. The dossier's login and certificate are no business of AIFA's. */
  network: Pick<OpenConnection, 'proxy' | 'authorities'>;
  signal: AbortSignal;
  lookup?: LookupFunction;
  limits?: typeof LIMITS;
}

type Downloaded = Result<ListDownload, DownloadProblem>;

const LIMITS = { silenceMs: 30_000, bytes: MAX_LIST_BYTES };
const MAX_REDIRECTS = 3;
const REDIRECTS = [301, 302, 303, 307, 308];
const OPENING_BYTES = 256;

/** Fetches a list's file without reading it: the page puts it through the same preview as any other. */
export async function downloadList(list: DownloadableList, options: DownloadOptions): Promise<Downloaded> {
  const { mirror, network, signal, lookup, limits = LIMITS } = options;
  const address = listAddress(list, mirror);
  if (!address.ok) return address;
  const { origin, pathname } = address.value;
  const route = new Route({ baseUrl: origin, login: { kind: 'none' }, ...network }, limits.silenceMs, lookup);
  const { dispatcher, explain } = route.to(address.value);
  let answered = false;
  try {
    const reply = await follow(address.value, (url) =>
      dispatcher.request({
        method: 'GET',
        origin,
        path: url.pathname + url.search,
        headers: { accept: 'text/csv, */*', 'accept-encoding': 'identity', 'user-agent': 'Banco' },
        headersTimeout: limits.silenceMs,
        bodyTimeout: limits.silenceMs,
        signal,
      }),
    );
    if (!reply.ok) return reply;
    answered = true;
    const packed = await pack(reply.value, limits.bytes);
    if (!packed.ok) return packed;
    // The register bears no date of its own, so the name carries the server's.
    const modified = list === 'confezioni' ? reply.value.headers['last-modified'] : undefined;
    return ok({ fileName: datedName(pathname, modified), packed: packed.value.toString('base64') });
  } catch (error) {
    return fail({ code: answered ? 'cut-short' : causeOf(explain(error).code) });
  } finally {
    await route.close();
  }
}

async function follow(
  first: URL,
  get: (url: URL) => Promise<Dispatcher.ResponseData>,
): Promise<Result<Dispatcher.ResponseData, DownloadProblem>> {
  let url = first;
  for (let redirects = 0; ; redirects++) {
    const reply = await get(url);
    const { statusCode, headers, body } = reply;
    // Closing the route fails any body that was not read.
    body.on('error', () => undefined);
    if (statusCode === 200) return ok(reply);
    if (statusCode === 404 || statusCode === 410) return fail({ code: 'moved' });
    if (statusCode === 407) return fail({ code: 'proxy-refused' });
    const next =
      REDIRECTS.includes(statusCode) && headers.location && URL.parse(String(headers.location), url.href);
    if (!next || redirects === MAX_REDIRECTS) return fail({ code: 'http-status', value: String(statusCode) });
    if (next.origin !== first.origin)
      return fail({ code: 'redirected', value: `${next.protocol}//${next.host}` });
    url = next;
  }
}

async function pack(
  { headers, body }: Dispatcher.ResponseData,
  maxBytes: number,
): Promise<Result<Buffer, DownloadProblem>> {
  const tooLarge: DownloadProblem = { code: 'too-large', value: String(maxBytes / 1_000_000) };
  if (Number(headers['content-length']) > maxBytes) return fail(tooLarge);
  let bytes = 0;
  let opening = '';
  // Told by the content: servers label CSV files carelessly, and a hotspot's login page may claim to be one.
  const isPage = (): boolean => /^\s*</.test(opening);
  async function* whileAcceptable(): AsyncGenerator<Buffer> {
    for await (const chunk of body as AsyncIterable<Buffer>) {
      if (bytes < OPENING_BYTES) opening += chunk.toString('utf8', 0, OPENING_BYTES);
      bytes += chunk.length;
      if (bytes > maxBytes || isPage()) return;
      yield chunk;
    }
  }
  const packed = await pipeline(whileAcceptable, createGzip({ level: 1 }), buffer);
  if (isPage()) return fail({ code: 'web-page' });
  return bytes > maxBytes ? fail(tooLarge) : ok(packed);
}

function datedName(path: string, modified: string | string[] | undefined): string {
  const { name, ext } = posix.parse(path);
  const moment = new Date(String(modified));
  return Number.isNaN(moment.getTime()) ? name + ext : `${name}_${dayOf(instantOf(moment))}${ext}`;
}

function causeOf(code: HostErrorCode): DownloadProblem['code'] {
  if (code.startsWith('tls')) return 'untrusted';
  if (code.startsWith('proxy')) return 'proxy-refused';
  return code === 'timeout' ? 'no-answer' : 'offline';
}
