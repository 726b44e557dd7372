import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { servePage } from '../../host/launcher/page-server';
import { codeOf, temporaryFolder, temporaryHost } from '../../host/testing/sandbox';
import { connectHost } from './connect-host';

const realFetch = fetch;

/** As much of a browser window as `connectHost` touches. */
function openWindow(address: string, globals = {}): URL {
  const location = new URL(address);
  const stored = new Map<string, string>();
  vi.stubGlobal('window', globals);
  vi.stubGlobal('location', location);
  vi.stubGlobal('history', {
    replaceState: (_state: unknown, _title: string, url: URL) => (location.href = url.href),
  });
  vi.stubGlobal('sessionStorage', {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: stored.set.bind(stored),
  });
  vi.stubGlobal('fetch', (path: string, init: RequestInit) => realFetch(new URL(path, location), init));
  return location;
}

afterEach(() => vi.unstubAllGlobals());

describe('the page', () => {
  it("takes Electron's bridge where there is one, and has no host where there is neither", () => {
    const bancoHost = {};
    openWindow('banco://app/', { bancoHost });
    expect(connectHost()).toBe(bancoHost);
    openWindow('banco://app/');
    expect(connectHost()).toBeNull();
    openWindow('http://127.0.0.1/');
    expect(connectHost()).toBeNull();
  });

  it('hides the token, reaches the launcher after a reload, and knows when it is gone', async () => {
    const server = await servePage(temporaryHost(), temporaryFolder(), 0);
    const location = openWindow(server.url);
    connectHost();
    expect(location.search).toBe('');
    const reloaded = connectHost()!;
    expect(await reloaded.describe()).toMatchObject({ ok: true, value: { shell: 'browser' } });
    expect(await codeOf(reloaded.pickFolder())).toBe('unsupported');
    await server.close();
    expect(await codeOf(reloaded.describe())).toBe('host-gone');
  });

  it("is told that its host is gone when its token is an earlier launch's", async () => {
    const server = await servePage(temporaryHost(), temporaryFolder(), 0);
    onTestFinished(() => server.close());
    openWindow(new URL('/?token=stale', server.url).href);
    expect(await codeOf(connectHost()!.describe())).toBe('host-gone');
  });
});
