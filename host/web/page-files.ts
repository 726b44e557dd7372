import { readFile } from 'node:fs/promises';
import nativePath from 'node:path';
import type { PlatformPath } from 'node:path';
import { systemCodeOf } from '../refusal';

export interface PageFile {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  // Mantine writes its theme into style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

export const PLAIN_TEXT = 'text/plain; charset=utf-8';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/**
 * The file that a URL's path names, or null. Only the plain names that the build gives its files are
 * accepted, which leaves no way to spell `..`, a drive, a stream or a Windows device.
 */
export function resolvePageFile(
  root: string,
  urlPath: string,
  path: PlatformPath = nativePath,
): string | null {
  const [before, ...names] = (urlPath === '/' ? '/index.html' : urlPath).split('/');
  const isPlain = (name: string): boolean =>
    /^[\w-][\w.-]*$/.test(name) && !/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
  return before === '' && names.length > 0 && names.every(isPlain) ? path.join(root, ...names) : null;
}

/** A file of the built renderer, with the headers that both shells send. */
export async function readPageFile(root: string, urlPath: string): Promise<PageFile> {
  const file = resolvePageFile(root, urlPath);
  const missing = {
    status: 404,
    headers: { ...SECURITY_HEADERS, 'content-type': PLAIN_TEXT },
    body: 'Not found',
  };
  if (file === null) return missing;
  try {
    const headers = {
      ...SECURITY_HEADERS,
      'content-type': CONTENT_TYPES[nativePath.extname(file)] ?? 'application/octet-stream',
      // Assets are named by their content, and caching them lets the browser keep their compiled code.
      'cache-control': urlPath.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-store',
    };
    return { status: 200, headers, body: await readFile(file) };
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(systemCodeOf(error))) return missing;
    throw error;
  }
}
