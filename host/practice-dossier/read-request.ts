import type { IncomingMessage } from 'node:http';
import { splitUrl, type Interaction } from './interaction';
import { refusal } from './refusal';

export const BASE_PATH = '/fhir';

const MAX_BODY_MB = 50;
const MAX_DEPTH = 100;

/** The dossier has no login, so a web page must not reach it, even through a name that resolves to loopback. */
function requireLocalCaller({ headers, socket }: IncomingMessage): void {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host?.toLowerCase() ?? '')) {
    throw refusal(403, 'forbidden', `The dossier answers only as ${hosts.join(' or ')}.`);
  }
  if (headers.origin !== undefined) throw refusal(403, 'forbidden', 'The dossier does not answer web pages.');
}

async function readText(request: IncomingMessage, mediaTypes: string[]): Promise<string> {
  const mediaType = request.headers['content-type']?.split(';')[0]?.trim().toLowerCase() ?? '';
  if (!mediaTypes.includes(mediaType))
    throw refusal(415, 'not-supported', `Send ${mediaTypes.join(' or ')}.`);
  const chunks: Buffer[] = [];
  let size = 0;
  // Reads to the end even past the limit: a client that is cut off while sending never sees the reason.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_MB * 1e6) chunks.push(chunk);
  }
  if (size > MAX_BODY_MB * 1e6) throw refusal(413, 'too-long', `The body is larger than ${MAX_BODY_MB} MB.`);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks));
  } catch {
    throw refusal(400, 'structure', 'The body is not UTF-8.');
  }
}

const isDeeperThan = (value: unknown, depth: number): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1)));

function parseJson(text: string): unknown {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch (error) {
    throw refusal(400, 'structure', `The body is not JSON: ${(error as SyntaxError).message}`);
  }
  if (isDeeperThan(body, MAX_DEPTH))
    throw refusal(400, 'too-costly', `The body nests deeper than ${MAX_DEPTH}.`);
  return body;
}

/** Throws a `Refusal` for a request that is not FHIR over JSON from this machine. */
export async function readRequest(request: IncomingMessage): Promise<Interaction> {
  requireLocalCaller(request);
  const { method = 'GET', headers } = request;
  const { path: fullPath, query } = splitUrl(request.url ?? '');
  if (!`${fullPath}/`.startsWith(`${BASE_PATH}/`))
    throw refusal(404, 'not-found', `The base is ${BASE_PATH}.`);
  const path = fullPath
    .slice(BASE_PATH.length)
    .replace(/^\/|\/$/g, '')
    .replace('%24', '$');

  if (method === 'POST' && path.endsWith('/_search')) {
    const form = await readText(request, ['application/x-www-form-urlencoded']);
    return { method, url: `${path}?${query}&${form}` };
  }
  const hasBody = method === 'POST' || method === 'PUT';
  return {
    method,
    url: `${path}?${query}`,
    body: hasBody
      ? parseJson(await readText(request, ['application/fhir+json', 'application/json']))
      : undefined,
    ifMatch: headers['if-match'],
    ifNoneExist: headers['if-none-exist']?.toString(),
  };
}
