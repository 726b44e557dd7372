import { isLoopbackName } from '../../core/bridge/connection';
import type { DossierConnection } from '../../core/bridge/connection';
import { Refusal } from '../refusal';

export const isLoopback = ({ hostname }: URL): boolean => isLoopbackName(hostname);

/** Some servers decode or drop these before they resolve `..`, and would leave the base. */
const DISGUISED_STEP = /%2f|%5c|(\.|%2e){2}(;|%3b)/i;

function parseAddress(text: string, name: string, allowPlainHttp: boolean): URL {
  const url = URL.parse(text.trim());
  if (url === null || !['http:', 'https:'].includes(url.protocol)) {
    throw new Refusal('bad-address', `The ${name} address must be a URL that begins with https://.`);
  }
  if (url.username || url.password || url.hash) {
    throw new Refusal('bad-address', `The ${name} address must hold no login or fragment.`);
  }
  if (url.protocol === 'http:' && !isLoopback(url) && !allowPlainHttp) {
    throw new Refusal('insecure-address', `${url.host} is not this machine, so it needs https://.`);
  }
  return url;
}

/** The base in one spelling, without a final slash. */
export function parseBaseUrl(text: string, allowPlainHttp = false): string {
  const url = parseAddress(text, 'dossier', allowPlainHttp);
  if (url.search) throw new Refusal('bad-address', 'The dossier address must hold no query.');
  return url.origin + url.pathname.replace(/\/+$/, '');
}

/** A proxy is usually written down as `host:port`. What it tunnels stays encrypted, so plain HTTP is fine. */
const parseProxyUrl = (text: string): string =>
  parseAddress(text.includes('://') ? text : `http://${text.trim()}`, 'proxy', true).origin;

export function withCheckedAddresses<Kept>(connection: DossierConnection<Kept>): DossierConnection<Kept> {
  const { login, proxy, allowPlainHttp = false } = connection;
  const baseUrl = parseBaseUrl(connection.baseUrl, allowPlainHttp);
  // The token address keeps its spelling: it is the audience of a signed JWT, which servers compare as text.
  if ('tokenUrl' in login) parseAddress(login.tokenUrl, 'token', allowPlainHttp);
  return { ...connection, baseUrl, proxy: proxy && { ...proxy, url: parseProxyUrl(proxy.url) } };
}

/** Refuses whatever is not under the base. Errors never quote the path, which may name a patient. */
export function resolveUnder(baseUrl: string, path: string): URL {
  const isAbsolute = /^[a-z][a-z0-9+.-]*:/i.test(path);
  const separator = path === '' || /^[?/]/.test(path) ? '' : '/';
  const url = URL.parse(isAbsolute ? path : baseUrl + separator + path);
  const place = url && `${url.origin}${url.pathname}/`;
  if (
    !url ||
    !place?.startsWith(`${baseUrl}/`) ||
    url.username ||
    url.password ||
    DISGUISED_STEP.test(place.slice(baseUrl.length))
  ) {
    throw new Refusal('bad-address', `The request is not under ${baseUrl}.`);
  }
  return url;
}
