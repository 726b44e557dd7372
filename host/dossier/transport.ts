import { request as httpRequest } from 'node:http';
import type { IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type {
  DossierConnection,
  DossierLogin,
  DossierRequest,
  DossierResponse,
} from '../../core/bridge/host';
import { Refusal, systemCodeOf } from '../refusal';
import { resolveUnder } from './address';

export interface TransportLimits {
  /** A slow line is waited for; a silent one is not. */
  silenceMs: number;
  totalMs: number;
  replyBytes: number;
}

const LIMITS: TransportLimits = { silenceMs: 30_000, totalMs: 180_000, replyBytes: 50 * 2 ** 20 };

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

function authorization(login: DossierLogin): Record<string, string> {
  switch (login.kind) {
    case 'none':
      return {};
    case 'basic':
      return { authorization: `Basic ${Buffer.from(`${login.user}:${login.password}`).toString('base64')}` };
    case 'bearer':
      return { authorization: `Bearer ${login.token}` };
  }
}

function headersOf({ headers = {}, body }: DossierRequest, login: DossierLogin): Record<string, string> {
  const all: Record<string, string> = { accept: 'application/fhir+json', 'accept-encoding': 'gzip' };
  if (body !== undefined) {
    all['content-type'] = 'application/fhir+json; charset=utf-8';
    all['content-length'] = String(Buffer.byteLength(body));
  }
  for (const [name, value] of Object.entries(headers)) {
    if (!PAGE_HEADERS.has(name.toLowerCase()) || /[^\x20-\x7e]/.test(value)) {
      throw new Refusal('bad-request', `The header ${name} is not allowed, or its value is not ASCII.`);
    }
    all[name.toLowerCase()] = value;
  }
  return { ...all, ...authorization(login) };
}

async function readReply(reply: IncomingMessage, maxBytes: number): Promise<DossierResponse> {
  const {
    'content-encoding': encoding,
    'content-length': length,
    'set-cookie': cookies,
    ...headers
  } = reply.headers;
  const tooLarge = new Refusal('reply-too-large', `The reply is over ${maxBytes / 2 ** 20} MB.`);
  if (Number(length) > maxBytes) throw tooLarge;

  const packed = encoding === 'gzip' && length !== '0' && ![204, 304].includes(reply.statusCode ?? 0);
  // A failure on either side surfaces in the loop below.
  const body: AsyncIterable<Buffer> = packed ? pipeline(reply, createGunzip(), () => undefined) : reply;
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return {
    status: reply.statusCode ?? 0,
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)])),
    body: new TextDecoder().decode(Buffer.concat(chunks)),
  };
}

/** Only the host and the system's code are quoted: the rest of a URL may name a patient. */
export function networkRefusal(error: unknown, host: string): Refusal {
  if (error instanceof Refusal) return error;
  const code = systemCodeOf(error);
  const detail = `${host}: ${code || 'the connection failed'}`;
  if (/^(ENOTFOUND|EAI_)/.test(code)) return new Refusal('dns', detail);
  if (/CERT|SSL|TLS|UNABLE_TO_|INVALID_CA|^EPROTO$/.test(code)) return new Refusal('tls', detail);
  return new Refusal(code === 'ETIMEDOUT' ? 'timeout' : 'unreachable', detail);
}

/** One request to one dossier. Nothing is retried or followed: whether to send again is the outbox's call. */
export async function exchange(
  { baseUrl, login }: DossierConnection,
  request: DossierRequest,
  signal: AbortSignal,
  limits: TransportLimits = LIMITS,
): Promise<DossierResponse> {
  const url = resolveUnder(baseUrl, request.path);
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
  const headers = headersOf(request, login);
  const outgoing = send(url, { method: request.method, headers, signal, timeout: limits.silenceMs });
  let deadline: NodeJS.Timeout | undefined;
  try {
    return await new Promise<DossierResponse>((resolve, reject) => {
      const giveUp = (): void => reject(new Refusal('timeout', `${url.host} did not answer in time.`));
      deadline = setTimeout(giveUp, limits.totalMs);
      outgoing.on('timeout', giveUp).on('error', reject);
      outgoing.on('response', (reply) => void readReply(reply, limits.replyBytes).then(resolve, reject));
      outgoing.end(request.body);
    });
  } catch (error) {
    outgoing.destroy();
    throw networkRefusal(error, url.host);
  } finally {
    clearTimeout(deadline);
  }
}
