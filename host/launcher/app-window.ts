import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readlink } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail, ok } from '../../core/result';
import type { Result } from '../../core/result';
import { hostErrorOf } from '../refusal';
import { HOW_TO_GET_A_BROWSER, findBrowser } from './find-browser';

export interface AppWindow {
  /** Fails when the browser did not start, or crashed. */
  closed: Promise<Result<null, string>>;
  close(): void;
}

const POLL_MS = 1000;

export function hasDisplay(env: NodeJS.ProcessEnv = process.env): boolean {
  return ['win32', 'darwin'].includes(process.platform) || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export const sandboxFlags = (uid = process.getuid?.()): string[] => (uid === 0 ? ['--no-sandbox'] : []);

const browserFlags = (url: string, profile: string): string[] => [
  `--app=${url}`,
  `--user-data-dir=${profile}`,
  '--window-size=1366,768',
  '--no-first-run',
  '--no-default-browser-check',
  '--hide-crash-restore-bubble',
  // Nothing on the page is for extensions, translators or sync to see.
  '--disable-extensions',
  '--disable-features=Translate',
  '--disable-sync',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  // The outbox goes on sending while the window is behind another.
  '--disable-background-timer-throttling',
  ...sandboxFlags(),
];

/** By the mark that Chromium keeps in a profile while it runs. */
async function isInUse(profile: string): Promise<boolean> {
  if (process.platform === 'win32') return existsSync(join(profile, 'lockfile'));
  try {
    const hostAndPid = await readlink(join(profile, 'SingletonLock'));
    return process.kill(Number(hostAndPid.split('-').at(-1)), 0);
  } catch {
    return false;
  }
}

/** Opens the page in a window without browser controls, with a profile of its own in the data folder. */
export function openAppWindow(url: string, dataDir: string): Result<AppWindow, string> {
  if (!hasDisplay()) return fail('There is no display.');
  const browser = findBrowser();
  if (browser === undefined) return fail(`No browser was found. ${HOW_TO_GET_A_BROWSER}`);

  const profile = join(dataDir, 'browser');
  const child = spawn(browser, browserFlags(url, profile), { stdio: 'ignore' });
  child.unref();
  async function untilClosed(): AppWindow['closed'] {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
    if (code !== 0) return fail(`${browser} stopped with ${signal ?? `exit code ${code}`}.`);
    // A browser that already had the profile open takes the window over, and ours ends at once.
    while (await isInUse(profile)) await sleep(POLL_MS, null, { ref: false });
    return ok(null);
  }
  return ok({
    closed: untilClosed().catch((error: unknown) =>
      fail(`The browser did not start: ${hostErrorOf(error).detail}`),
    ),
    close: () => void child.kill(),
  });
}
