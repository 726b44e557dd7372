import { mkdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { app, dialog, ipcMain, protocol, session } from 'electron';
import { HOST_METHODS, callHost, channelOf } from '../core/bridge/methods';
import { fail } from '../core/result';
import { createHost } from '../host/create-host';
import { addressFileOf, dataFolderOf } from '../host/files/data-folder';
import { lockFolder } from '../host/files/folder-lock';
import { launch } from '../host/launcher/launch';
import { withStartOptions } from '../host/launcher/start-options';
import type { StartOptions } from '../host/launcher/start-options';
import { hostErrorOf } from '../host/refusal';
import { readPageFile } from '../host/web/page-files';
import { SCHEME, guardContents, guardSession, isAppUrl, isFromPage } from './guards';
import { showMenu } from './menu';
import { createWindow, raise } from './window';

const RENDERER_DIR = join(import.meta.dirname, '..', 'renderer');
const PRELOAD = join(import.meta.dirname, '..', 'preload', 'index.cjs');

function readOptions(): StartOptions {
  // Chromium's own switches, and the app's path when it is not packaged, are among the arguments.
  const command = withStartOptions(new Command('banco')).allowUnknownOption().allowExcessArguments();
  return command.exitOverride().parse(process.argv.slice(1), { from: 'user' }).opts<StartOptions>();
}

function stopWith(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return app.exit(0);
  dialog.showErrorBox('Banco', hostErrorOf(error).detail);
  app.exit(error instanceof CommanderError ? 2 : 1);
}

async function servePage({ url }: Request): Promise<Response> {
  if (!isAppUrl(url)) return new Response(null, { status: 404 });
  const { body, ...init } = await readPageFile(RENDERER_DIR, new URL(url).pathname);
  return new Response(body, init);
}

async function open(dataDir: string, { demo = false, country }: StartOptions): Promise<void> {
  const lock = await lockFolder(dataDir);
  if (lock === null) throw new Error(`Banco is already open on ${dataDir}, in a browser window.`);
  await rm(addressFileOf(dataDir), { force: true });
  await app.whenReady();

  guardSession(session.defaultSession);
  session.defaultSession.protocol.handle(SCHEME, servePage);

  const window = createWindow(PRELOAD);
  const page = window.webContents;
  showMenu(page);
  const pickFolder = async (): Promise<string | null> =>
    (await dialog.showOpenDialog(window, { properties: ['openDirectory', 'createDirectory'] }))
      .filePaths[0] ?? null;
  const host = createHost({ dataDir, shell: 'electron', practiceOnly: demo, country, pickFolder });
  for (const method of HOST_METHODS) {
    ipcMain.handle(channelOf(method), (event, call: unknown) =>
      isFromPage(event, page)
        ? callHost(host, method, call)
        : fail({ code: 'bad-request', detail: "The call did not come from Banco's page." }),
    );
  }

  app.on('second-instance', () => window.isDestroyed() || raise(window));
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    host
      .close()
      .then(() => lock.release())
      .then(() => app.quit(), stopWith);
  });
}

/** Up to its first `await` this runs before Electron is ready, as paths and schemes must. */
async function start(): Promise<void> {
  const options = readOptions();
  const dataDir = dataFolderOf(options);
  const userData = join(dataDir, 'electron');
  mkdirSync(userData, { recursive: true, mode: 0o700 });
  app.setPath('userData', userData);
  app.setPath('sessionData', userData);
  if (!options.window) return app.exit(await launch(options, RENDERER_DIR));
  // Electron keeps this lock in userData, so there is one for each data folder.
  if (!app.requestSingleInstanceLock()) return app.quit();

  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => guardContents(contents));
  await open(dataDir, options);
}

// Not awaited: Electron becomes ready only after this module has finished loading.
start().catch(stopWith);
