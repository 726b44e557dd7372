import { isIPv4 } from 'node:net';
import { Refusal } from '../refusal';

const isLoopback = ({ hostname }: URL): boolean =>
  hostname === 'localhost' || hostname === '[::1]' || (isIPv4(hostname) && hostname.startsWith('127.'));

/** Some servers decode or drop these before they resolve `..`, and would leave the base. */
const DISGUISED_STEP = /%2f|%5c|(\.|%2e){2}(;|%3b)/i;

/** The base in one spelling, without a final slash. */
export function parseBaseUrl(text: string): string {
  const url = URL.parse(text.trim());
  if (url === null || !['http:', 'https:'].includes(url.protocol)) {
    throw new Refusal('bad-address', 'The address must be a URL that begins with https://.');
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new Refusal('bad-address', 'The address must hold no login, query or fragment.');
  }
  if (url.protocol === 'http:' && !isLoopback(url)) {
    throw new Refusal('insecure-address', `${url.host} is not this machine, so it needs https://.`);
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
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
