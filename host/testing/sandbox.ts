import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { HostError, SealedEntry } from '../../core/bridge/host';
import type { Result } from '../../core/result';
import { createHost } from '../create-host';
import type { ClosableHost, HostOptions } from '../create-host';

// What the host's tests work in. Each folder, host and server lasts until the end of its test.

export function temporaryFolder(prefix = 'banco-'): string {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function temporaryHost(options: Partial<HostOptions> = {}): ClosableHost & { dataDir: string } {
  const dataDir = options.dataDir ?? temporaryFolder();
  const host = createHost({ shell: 'browser', practiceOnly: false, ...options, dataDir });
  onTestFinished(() => host.close());
  return { ...host, dataDir };
}

export async function loopbackServer(
  listener: RequestListener,
): Promise<{ origin: string; port: number; requests: IncomingMessage[]; close(): void }> {
  const requests: IncomingMessage[] = [];
  const server = createServer(listener).on('request', (request) => requests.push(request));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = (): void => server.close().closeAllConnections();
  onTestFinished(close);
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, port, requests, close };
}

/** Entries `from` to `to`, each with a content and length of its own. */
export const entriesBetween = (from: number, to: number): SealedEntry[] =>
  Array.from({ length: to - from + 1 }, (_, index) => {
    const seq = from + index;
    return { seq, sealed: btoa(`change ${seq} `.repeat(1 + (seq % 7))) };
  });

export async function valueOf<T>(reply: Promise<Result<T, HostError>>): Promise<T> {
  const result = await reply;
  if (!result.ok) throw new Error(`${result.error.code}: ${result.error.detail}`);
  return result.value;
}

export async function codeOf(reply: Promise<Result<unknown, HostError>>): Promise<string> {
  const result = await reply;
  return result.ok ? 'ok' : result.error.code;
}
