import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import type { DossierRequest, DossierResponse } from '../../core/bridge/host';
import { Refusal } from '../refusal';
import type { Route } from './route';

export interface Message {
  url: URL;
  method: DossierRequest['method'];
  headers: Record<string, string>;
  body?: string;
}

export interface TransportLimits {
  /** A slow line is waited for; a silent one is not. */
  silenceMs: number;
  totalMs: number;
  replyBytes: number;
}

export const LIMITS: TransportLimits = { silenceMs: 30_000, totalMs: 180_000, replyBytes: 50 * 2 ** 20 };

const PAGE_HEADERS = new Set([
  'accept',
  'accept-language',
  'cache-control',
  'content-type',
  'if-match',
  'if-modified-since',
  'if-none-exist',
  'if-none-match',
  'prefer',
  'x-request-id',
]);

export function headersOf({ headers = {}, body }: DossierRequest): Record<string, string> {
  const all: Record<string, string> = { accept: 'application/fhir+json', 'accept-encoding': 'gzip' };
  if (body !== undefined) all['content-type'] = 'application/fhir+json; charset=utf-8';
  for (const [name, value] of Object.entries(headers)) {
    if (!PAGE_HEADERS.has(name.toLowerCase()) || /[^\x20-\x7e]/.test(value)) {
      throw new Refusal('bad-request', `The header ${name} is not allowed, or its value is not ASCII.`);
    }
    all[name.toLowerCase()] = value;
  }
  return all;
}

async function readReply(reply: Dispatcher.ResponseData, maxBytes: number): Promise<DossierResponse> {
  const {
    'content-encoding': encoding,
    'content-length': length,
    'set-cookie': cookies,
    ...headers
  } = reply.headers;
  const tooLarge = (): Refusal =>
    new Refusal('reply-too-large', `The reply is over ${maxBytes / 2 ** 20} MB.`);
  if (Number(length) > maxBytes) throw tooLarge();

  const packed = encoding === 'gzip' && length !== '0' && ![204, 304].includes(reply.statusCode);
  // A failure on either side surfaces in the loop below.
  const body: AsyncIterable<Buffer> = packed
    ? pipeline(reply.body, createGunzip(), () => undefined)
    : reply.body;
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return {
    status: reply.statusCode,
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)])),
    body: new TextDecoder().decode(Buffer.concat(chunks)),
  };
}

/** nginx finishes the handshake, and only then says that it wanted a client certificate. */
const wantsCertificate = ({ status, body }: DossierResponse): boolean =>
  status === 400 && /<title>400 (No required SSL certificate|The SSL certificate error)/.test(body);

/** One request. Nothing is retried or followed: whether to send again is the caller's call. */
export async function exchange(
  route: Route,
  { url, ...message }: Message,
  limits: TransportLimits,
): Promise<DossierResponse> {
  const { dispatcher, explain } = route.to(url);
  const stop = new AbortController();
  let deadline: NodeJS.Timeout | undefined;
  try {
    const reply = await new Promise<DossierResponse>((resolve, reject) => {
      deadline = setTimeout(
        () => reject(new Refusal('timeout', `${url.host} did not answer in time.`)),
        limits.totalMs,
      );
      dispatcher
        .request({
          ...message,
          origin: url.origin,
          path: url.pathname + url.search,
          signal: stop.signal,
          headersTimeout: limits.silenceMs,
          bodyTimeout: limits.silenceMs,
        })
        .then((head) => readReply(head, limits.replyBytes))
        .then(resolve, reject);
    });
    if (wantsCertificate(reply)) throw new Refusal('tls-client', `${url.host}: HTTP 400`);
    if (reply.status === 407) throw new Refusal('proxy-login', `HTTP 407 for ${url.host}`);
    return reply;
  } catch (error) {
    stop.abort();
    throw explain(error);
  } finally {
    clearTimeout(deadline);
  }
}
