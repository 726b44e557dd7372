import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { builtApp } from '../../scripts/build-for-tests';
import { loopbackServer, temporaryFolder } from '../testing/sandbox';
import { sandboxFlags } from './app-window';
import { findBrowser } from './find-browser';

const app = builtApp();
const PATIENT = { timeout: 30_000 };

function banco(args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(process.execPath, [join(app, 'out', 'cli', 'banco.js'), ...args], {
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const ended = once(child, 'close').then(([code]) => ({ code, output }));
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
  const says = (pattern: RegExp) => vi.waitUntil(() => pattern.exec(output)?.[0], PATIENT);
  return { child, ended, says, url: () => says(/http:\S+/) };
}

const serve = (folder: string, ...more: string[]) =>
  banco(['--no-window', '--port', '0', '--data-dir', folder, ...more]);

async function call(url: string, method: string, body: unknown = null): Promise<any> {
  const headers = { authorization: `Bearer ${new URL(url).searchParams.get('token')}` };
  return (
    await fetch(new URL(`/host/${method}`, url), { method: 'POST', headers, body: JSON.stringify(body) })
  ).json();
}

describe('the built banco command', () => {
  it('runs a demo, practice dossier included, beside the real workstation', async () => {
    const folder = temporaryFolder();
    await serve(folder).url();
    const url = await serve(folder, '--demo').url();
    expect((await call(url, 'describe')).value).toMatchObject({
      practiceOnly: true,
      dataDir: join(folder, 'demo'),
    });
    const request = { method: 'GET', path: 'metadata' };
    expect(await call(url, 'dossierRequest', { workspace: 'practice', request })).toMatchObject({
      value: { status: 200 },
    });
    expect(await (await fetch(url)).text()).toContain('<script');
  });

  it('points a second launch to the first, and starts again after the first is killed', async () => {
    const folder = temporaryFolder();
    const first = serve(folder);
    const url = await first.url();
    const entries = [{ seq: 1, sealed: 'AAAA' }];
    await call(url, 'journalAppend', { workspace: 'real', vaultId: 'v', entries });
    expect(await serve(folder).ended).toEqual({ code: 0, output: `Banco is already running at ${url}\n` });

    first.child.kill('SIGKILL');
    await first.ended;
    expect((await call(await serve(folder).url(), 'journalHead', { workspace: 'real' })).value.lastSeq).toBe(
      1,
    );
  });

  it('names a taken port and does not move to another', async () => {
    const { port } = await loopbackServer(() => undefined);
    const { code, output } = await serve(temporaryFolder(), '--port', String(port)).ended;
    expect([code, output]).toEqual([1, expect.stringContaining(`port ${port} is taken`)]);
  });

  it.each([
    [['--port', 'eighty'], 'A port is a number'],
    [['strat'], "unknown command 'strat'"],
    [['--data-dir', join(app, 'package.json')], 'cannot be the data folder'],
  ])('exits with 2 and no stack trace for %j', async (args, message) => {
    const { code, output } = await serve(temporaryFolder(), ...args).ended;
    expect([code, output]).toEqual([2, expect.stringContaining(message)]);
    expect(output).not.toMatch(/^\s+at /m);
  });

  it('is not upset by a reader that has gone', async () => {
    const help = banco(['--help']);
    help.child.stdout.destroy();
    expect(await help.ended).toEqual({ code: 0, output: '' });
  });
});

describe.skipIf(process.platform === 'win32')('the browser window', () => {
  function withBrowser(script: string, folder = temporaryFolder()) {
    const browser = join(folder, 'fake-browser');
    writeFileSync(browser, `#!/bin/sh\necho "$@" > "$0.args"\n${script}`, { mode: 0o755 });
    const launcher = banco(['--port', '0', '--data-dir', folder], {
      BANCO_BROWSER: browser,
      DISPLAY: 'stand-in',
    });
    return { ...launcher, folder, argsFile: `${browser}.args` };
  }

  it('opens on its own profile, and ends the launcher when closed', async () => {
    const { ended, url, folder, argsFile } = withBrowser('exit 0');
    expect((await ended).code).toBe(0);
    expect(readFileSync(argsFile, 'utf8')).toContain(
      `--app=${await url()} --user-data-dir=${folder}/browser`,
    );
    expect(existsSync(join(folder, 'address'))).toBe(false);
  });

  it('is still served when a browser left from an earlier launch takes it over', async () => {
    const folder = temporaryFolder();
    const mark = join(folder, 'browser', 'SingletonLock');
    mkdirSync(join(folder, 'browser'));
    symlinkSync(`machine-${process.pid}`, mark);
    const { ended, url, argsFile } = withBrowser('exit 0', folder);
    await vi.waitUntil(() => existsSync(argsFile), PATIENT);
    expect((await serve(folder).ended).output).toContain('already running');
    expect((await call(await url(), 'describe')).ok).toBe(true);
    unlinkSync(mark);
    expect((await ended).code).toBe(0);
  });

  it('leaves the address open when the browser fails', async () => {
    const { says, url, child, ended } = withBrowser('exit 21');
    await says(/stopped with exit code 21/);
    expect((await call(await url(), 'describe')).ok).toBe(true);
    child.kill('SIGTERM');
    expect((await ended).code).toBe(0);
  });

  it('loses its sandbox only for root', () => {
    expect([sandboxFlags(0), sandboxFlags(1000)]).toEqual([['--no-sandbox'], []]);
  });

  it('is the one in BANCO_BROWSER, or else one on the PATH', () => {
    const PATH = temporaryFolder();
    for (const name of ['google-chrome', 'other']) writeFileSync(join(PATH, name), '', { mode: 0o755 });
    expect(findBrowser({ PATH })).toBe(join(PATH, 'google-chrome'));
    expect(findBrowser({ PATH, BANCO_BROWSER: 'other' })).toBe(join(PATH, 'other'));
    expect(findBrowser({ PATH, BANCO_BROWSER: '/mistyped' })).toBe('/mistyped');
  });
});
