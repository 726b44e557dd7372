import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createHost } from '../create-host';
import { addressFileOf, dataFolderOf, folderProblem } from '../files/data-folder';
import { unlessMissing } from '../files/durable';
import { lockFolder } from '../files/folder-lock';
import { hostErrorOf, systemCodeOf } from '../refusal';
import { openAppWindow } from './app-window';
import { servePage } from './page-server';
import { DEFAULT_PORTS } from './start-options';
import type { StartOptions } from './start-options';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const ADDRESS_WAIT_MS = 500;

const say = (line: string): void => void process.stdout.write(`${line}\n`);
const warn = (line: string): void => void process.stderr.write(`banco: ${line}\n`);

const untilSignalled = (): Promise<void> =>
  new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, () => resolve())));

async function pointToFirst(dataDir: string, wantsWindow: boolean): Promise<void> {
  // After a double click, the first launch may not have written its address yet.
  await sleep(ADDRESS_WAIT_MS);
  const url = (await unlessMissing(readFile(addressFileOf(dataDir), 'utf8')))?.trim();
  if (!url) return say(`Banco is already open on ${dataDir}: switch to its window.`);
  say(`Banco is already running at ${url}`);
  if (wantsWindow) openAppWindow(url, dataDir);
}

/** Resolves when the user closes the window. If there is none to close, the page stays served. */
async function showWindow(url: string, dataDir: string, stopped: Promise<void>): Promise<void> {
  const opened = openAppWindow(url, dataDir);
  if (opened.ok) say('Opening a browser window. Close it to stop Banco.');
  const outcome = opened.ok
    ? await Promise.race([opened.value.closed, stopped.then(opened.value.close)])
    : opened;
  if (outcome && !outcome.ok) {
    say(`${outcome.error} Open the address above in Chromium, Chrome or Edge. Ctrl+C stops Banco.`);
    await stopped;
  }
}

async function serve(options: StartOptions, dataDir: string, rendererDir: string): Promise<number> {
  const port = options.port ?? DEFAULT_PORTS[options.demo ? 'demo' : 'normal'];
  const host = createHost({
    dataDir,
    shell: 'browser',
    practiceOnly: options.demo ?? false,
    country: options.country,
  });
  const server = await servePage(host, rendererDir, port).catch((error: unknown) => {
    warn(
      systemCodeOf(error) === 'EADDRINUSE'
        ? `port ${port} is taken by another program, or by a Banco with another data folder. Close that, or ` +
            'choose a port with --port and keep to it: the browser keeps one database for each port.'
        : `port ${port} cannot be used: ${hostErrorOf(error).detail}`,
    );
    return null;
  });
  if (server === null) return 1;

  const stopped = untilSignalled();
  // On a full disk Banco must still open, to show what it has and say what is wrong.
  await writeFile(addressFileOf(dataDir), `${server.url}\n`, { mode: 0o600 }).catch((error: unknown) =>
    warn(hostErrorOf(error).detail),
  );
  say(`Banco${options.demo ? ' (demo)' : ''} is running at ${server.url}`);
  say(`Data folder: ${dataDir}`);
  if (!options.window) say('Open that address in Chromium, Chrome or Edge. Ctrl+C stops Banco.');
  await (options.window ? showWindow(server.url, dataDir, stopped) : stopped);

  await host.close();
  await server.close();
  await rm(addressFileOf(dataDir), { force: true });
  return 0;
}

/** Runs the browser-window shell until its window closes or a signal stops it. Gives the exit code. */
export async function launch(options: StartOptions, rendererDir: string): Promise<number> {
  if (!existsSync(join(rendererDir, 'index.html'))) {
    warn(`the page is missing from ${rendererDir}. Run "npm run build".`);
    return 2;
  }
  const dataDir = dataFolderOf(options);
  const lock = await lockFolder(dataDir).catch((error: unknown) => {
    warn(folderProblem(dataDir, error));
    return undefined;
  });
  if (lock === undefined) return 2;
  if (lock === null) {
    await pointToFirst(dataDir, options.window);
    return 0;
  }
  try {
    return await serve(options, dataDir, rendererDir);
  } finally {
    await lock.release();
  }
}
