import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint, Linter } from 'eslint';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Host } from '../core/bridge/host';
import { MENU_CHANNELS, type MenuBridge } from '../core/bridge/menu';
import { HOST_METHODS } from '../core/bridge/methods';
import { lockFolder } from '../host/files/folder-lock';
import { codeOf, entriesBetween, temporaryFolder, temporaryHost, valueOf } from '../host/testing/sandbox';
import { SHORTCUTS } from '../renderer/app/commands/shortcuts';
import { builtApp } from '../scripts/build-for-tests';
import { loadMain, loadPreload } from './testing/load-built';
import { StandIn, StandInContents } from './testing/stand-in';

const built = builtApp();
const PATIENT = { timeout: 30_000 };
const HOME = 'banco://app/';

async function boot({
  args = [] as string[],
  dataDir = temporaryFolder(),
  electron = new StandIn(),
  app = built,
}) {
  // As in Electron, ready comes only after the module has loaded: a top-level await on it would hang here.
  await loadMain(app, electron, ['--some-chromium-switch', '--data-dir', dataDir, ...args]);
  electron.becomeReady();
  const { quit, exit } = electron.app;
  await vi.waitUntil(
    () => electron.windows.length + quit.mock.calls.length + exit.mock.calls.length,
    PATIENT,
  );
  return electron;
}

async function openApp(options: Parameters<typeof boot>[0] = {}) {
  const electron = await boot(options);
  expect(electron.dialog.showErrorBox.mock.calls).toEqual([]);
  const window = electron.windows[0]!;
  const fromPage = { sender: window.webContents, senderFrame: { parent: null, url: HOME } };
  const channels = new Set<string>();
  const globals = loadPreload(window.options.webPreferences!.preload!, {
    async invoke(channel, call) {
      channels.add(channel);
      return structuredClone(await electron.handlers.get(channel)!(fromPage, structuredClone(call)));
    },
    send: (channel, value) => electron.ipcMain.emit(channel, fromPage, value),
    on: (channel, listener) => window.webContents.renderer.on(channel, listener),
  });
  async function quit(): Promise<void> {
    electron.app.quit.mockClear();
    if (!electron.app.emit('will-quit', { preventDefault: () => undefined })) return;
    await vi.waitUntil(() => electron.app.quit.mock.calls.length, PATIENT);
  }
  onTestFinished(quit);
  const get = (url: string): Promise<Response> =>
    electron.session.protocol.handle.mock.calls[0]![1](new Request(url));
  return { electron, window, fromPage, globals, channels, quit, get, host: globals.bancoHost as Host };
}

describe('the built Electron shell, against a stand-in', () => {
  it('opens one visible, sandboxed window, from a folder with no node_modules', async () => {
    const { electron, window } = await openApp();
    expect(electron.windows).toHaveLength(1);
    expect(window.options.show).not.toBe(false);
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(window.loadURL.mock.calls).toEqual([[HOME]]);
    expect(readFileSync(window.options.icon as string, 'latin1')).toMatch(/^\x89PNG/);
    expect(Object.values(electron.paths).map(existsSync)).toEqual([true, true]);
  });

  it("registers its scheme once, before ready, and serves it on the window's own session", async () => {
    const { electron, window, get } = await openApp();
    expect(electron.protocol.registerSchemesAsPrivileged.mock.calls).toMatchObject([
      [[{ scheme: 'banco', privileges: { standard: true, secure: true, supportFetchAPI: true } }]],
    ]);
    expect(electron.session.protocol.handle.mock.calls).toEqual([['banco', expect.any(Function)]]);
    const { session, partition } = window.options.webPreferences!;
    expect(session ?? partition).toBeUndefined();

    const page = await get(HOME);
    expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
    const html = await page.text();
    expect(html).not.toMatch(/<script(?![^>]*src=)/);
    const assets = [...html.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(
      ([, path]) => new URL(path!, HOME).href,
    );
    expect(assets).not.toEqual([]);
    for (const asset of assets) expect((await get(asset)).status, asset).toBe(200);
    for (const url of [`${HOME}..%2fmain/index.js`, 'banco://other/'])
      expect((await get(url)).status).toBe(404);
  });

  it("exposes only the host and the menu, on exactly main's channels, with plain results", async () => {
    const { electron, globals, channels, host } = await openApp();
    expect(Object.keys(globals)).toEqual(['bancoHost', 'bancoMenu']);
    expect(Object.keys(host)).toEqual(HOST_METHODS);
    for (const method of HOST_METHODS)
      expect(await codeOf(host[method](null as never))).toMatch(/^(ok|bad-request)$/);
    expect([...channels]).toEqual([...electron.handlers.keys()]);
    expect(
      await host.journalAppend({ workspace: 'real', vaultId: 'v', entries: entriesBetween(2, 2) }),
    ).toStrictEqual({
      ok: false,
      error: { code: 'out-of-step', detail: expect.any(String) },
    });
  });

  it('checks the sender in every handler', async () => {
    const { electron, fromPage } = await openApp();
    const strangers = [
      { ...fromPage, sender: new StandInContents() },
      { ...fromPage, senderFrame: null },
      { ...fromPage, senderFrame: { parent: {}, url: HOME } },
      { ...fromPage, senderFrame: { parent: null, url: 'banco://app.other/' } },
    ];
    for (const handler of electron.handlers.values()) {
      for (const event of strangers) {
        expect(await handler(event, { workspace: 'real' })).toMatchObject({
          error: { detail: "The call did not come from Banco's page." },
        });
      }
    }
  });

  it('denies navigation, windows, permissions and the network', async () => {
    const { electron, window } = await openApp();
    const isPrevented = (name: string, url: string): boolean => {
      const preventDefault = vi.fn();
      window.webContents.emit(name, { url, preventDefault });
      return preventDefault.mock.calls.length > 0;
    };
    for (const name of ['will-navigate', 'will-frame-navigate', 'will-redirect', 'will-attach-webview']) {
      for (const url of ['https://other.example/', 'file:///dropped.csv'])
        expect(isPrevented(name, url)).toBe(true);
    }
    expect(isPrevented('will-navigate', `${HOME}#/register`)).toBe(false);
    expect(window.webContents.setWindowOpenHandler.mock.calls[0]![0]()).toEqual({ action: 'deny' });

    const decide = vi.fn();
    electron.session.setPermissionRequestHandler.mock.calls[0]![0](window.webContents, 'media', decide);
    electron.session.webRequest.onBeforeRequest.mock.calls[0]![1]({}, decide);
    expect(decide.mock.calls).toEqual([[false], [{ cancel: true }]]);
    expect(electron.session.setPermissionCheckHandler.mock.calls[0]![0](null, 'clipboard-read')).toBe(false);
  });

  it.each<[string, unknown[], string]>([
    ['preload-error', ['index.cjs', new Error('no bridge')], 'no bridge'],
    ['did-fail-load', [-6, 'ERR_FILE_NOT_FOUND'], 'ERR_FILE_NOT_FOUND'],
    ['did-navigate', [HOME, 404], '404'],
    ['render-process-gone', [{ reason: 'oom' }], 'oom'],
  ])('shows an error on %s, and reloads when asked', async (name, details, cause) => {
    const { electron, window } = await openApp();
    window.webContents.emit(name, {}, ...details);
    expect(electron.dialog.showMessageBox.mock.calls).toMatchObject([
      [{}, { type: 'error', detail: expect.stringContaining(cause) }],
    ]);
    await vi.waitUntil(() => window.loadURL.mock.calls.length === 2, PATIENT);
  });

  it('shows an error for a wrong flag, and for a folder that the other shell has open', async () => {
    const dataDir = temporaryFolder();
    const lock = await lockFolder(dataDir);
    onTestFinished(() => lock!.release());
    for (const [options, cause, code] of [
      [{ args: ['--port', 'eighty'] }, 'A port is a number', 2],
      [{ dataDir }, 'already open', 1],
    ] as [Parameters<typeof boot>[0], string, number][]) {
      const electron = await boot(options);
      expect(electron.dialog.showErrorBox).toHaveBeenCalledWith('Banco', expect.stringContaining(cause));
      expect([electron.app.exit.mock.calls, electron.windows]).toEqual([[[code]], []]);
    }
  });

  it('raises the first instance, and ends the second', async () => {
    const { electron, window } = await openApp();
    expect(electron.lockedIn).toMatch(/electron$/);
    electron.app.emit('second-instance');
    expect([window.restore, window.focus].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    const second = await boot({ electron: Object.assign(new StandIn(), { isFirstInstance: false }) });
    expect([second.app.quit.mock.calls.length, second.windows]).toEqual([1, []]);
  });

  it('keeps userData in the data folder, whatever the app is called', async () => {
    const [app, dataDir] = [temporaryFolder(), temporaryFolder()];
    cpSync(built, app, { recursive: true });
    const manifest = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    writeFileSync(
      join(app, 'package.json'),
      JSON.stringify({ ...manifest, name: 'other', productName: 'Other' }),
    );
    const { electron } = await openApp({ app, dataDir });
    expect(electron.paths).toEqual({
      userData: join(dataDir, 'electron'),
      sessionData: join(dataDir, 'electron'),
    });
  });

  it('runs the practice dossier with --demo, and has a folder dialog', async () => {
    const { electron, host } = await openApp({ args: ['--demo'] });
    expect(await valueOf(host.describe())).toMatchObject({ shell: 'electron', practiceOnly: true });
    const request = { method: 'GET', path: 'metadata' } as const;
    expect((await valueOf(host.dossierRequest({ workspace: 'practice', request }))).status).toBe(200);
    electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: ['/backups'] });
    expect([await valueOf(host.pickFolder()), await valueOf(host.pickFolder())]).toEqual(['/backups', null]);
  });

  it('encrypts the dossier login itself, without safeStorage', async () => {
    const dataDir = temporaryFolder();
    const { host } = await openApp({ dataDir });
    const login = { kind: 'bearer', token: 'a-secret-token' } as const;
    await valueOf(host.unlockSecrets({ workspace: 'real', key: Buffer.alloc(32, 1).toString('base64') }));
    await valueOf(host.dossierConfigure({ connection: { baseUrl: 'https://dossier.example', login } }));
    const stored = readFileSync(join(dataDir, 'real', 'documents', 'dossier.txt'), 'utf8');
    expect(stored + atob(JSON.parse(stored).sealed)).not.toContain(login.token);
  });

  it('finishes a write before it quits', async () => {
    const dataDir = temporaryFolder();
    const { host, quit } = await openApp({ dataDir });
    void host.journalAppend({ workspace: 'real', vaultId: 'v', entries: entriesBetween(1, 3) });
    await quit();
    expect((await valueOf(temporaryHost({ dataDir }).journalHead({ workspace: 'real' }))).lastSeq).toBe(3);
  });

  it('is kept from prompt, alert and confirm by the linter', async () => {
    const { rules } = await new ESLint().calculateConfigForFile('renderer/main.tsx');
    const problems = new Linter().verify('prompt(); alert(); window.confirm();', {
      rules: { 'no-alert': rules['no-alert'] },
    });
    expect(problems.map(({ severity }) => severity)).toEqual([2, 2, 2]);
  });
});

describe('the native menu, against a stand-in', () => {
  const itemsOf = ({ menu }: StandIn) =>
    menu
      .flatMap((top) => [top, ...(top.submenu as StandIn['menu'])])
      .filter(({ type }) => type !== 'separator');

  it('edits, zooms and quits, and neither reloads nor takes a key of the counter or a scanner', async () => {
    const items = itemsOf((await openApp()).electron).filter(({ role }) => role);
    expect(items.map(({ role }) => role).join(' ')).toBe(
      'quit undo redo cut copy paste selectAll zoomIn zoomOut resetZoom togglefullscreen',
    );
    // A scanner's separators, and the control keys that some send for Tab and Enter.
    const scanner = ['F8', 'Ctrl+]', 'Ctrl+I', 'Ctrl+J', 'Ctrl+M'];
    const taken = [...SHORTCUTS.map(({ keys }) => keys.replace('Key', '')), ...scanner];
    for (const { accelerator } of items) {
      expect(accelerator).not.toMatch(/Alt|Option/);
      expect(taken).not.toContain(accelerator!.replace('CmdOrCtrl', 'Ctrl'));
    }
  });

  it("follows the page's language, with no mnemonic in any", async () => {
    const { electron, globals, fromPage } = await openApp();
    const menu = globals.bancoMenu as MenuBridge;
    expect(electron.menu[1]!.label).toBe('Modifica');
    for (const [language, edit] of Object.entries({
      fr: 'Édition',
      en: 'Edit',
      it: 'Modifica',
      xx: 'Edit',
      nl: 'Bewerken',
    })) {
      menu.setLanguage(language);
      expect(electron.menu[1]!.label).toBe(edit);
      for (const { label } of itemsOf(electron)) expect(label).toMatch(/^[^&]+$/);
    }
    electron.ipcMain.emit(MENU_CHANNELS.language, { ...fromPage, senderFrame: null }, 'it');
    menu.setLanguage(null as never);
    expect(electron.menu[1]!.label).toBe('Bewerken');
  });

  it('asks the page for the About box, and hands it nothing', async () => {
    const { electron, globals } = await openApp();
    const listener = vi.fn();
    (globals.bancoMenu as MenuBridge).onAbout(listener);
    const about = itemsOf(electron).find(({ label }) => label === 'Informazioni su Banco')!;
    (about.click as () => void)();
    expect(listener.mock.calls).toEqual([[]]);
  });
});
