import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

// Stands in for the `electron` module, and throws where Electron's documentation says that the order of
// calls matters. It checks our assumptions, not Electron.

export class StandInContents extends EventEmitter {
  readonly setWindowOpenHandler = vi.fn();
  /** The page's `ipcRenderer`. */
  readonly renderer = new EventEmitter();
  readonly send = (channel: string): unknown => this.renderer.emit(channel, { sender: this.renderer });
}

export class StandInWindow {
  readonly webContents = new StandInContents();
  readonly loadURL = vi.fn<(url: string) => Promise<void>>(() => Promise.resolve());
  readonly isDestroyed = (): boolean => false;
  readonly isMinimized = (): boolean => true;
  readonly restore = vi.fn();
  readonly show = vi.fn();
  readonly focus = vi.fn();

  constructor(readonly options: Electron.BrowserWindowConstructorOptions) {}
}

export class StandIn {
  readonly windows: StandInWindow[] = [];
  readonly paths: Record<string, string> = {};
  readonly handlers = new Map<string, (event: unknown, call: unknown) => unknown>();
  readonly ipcMain = Object.assign(new EventEmitter(), { handle: this.handlers.set.bind(this.handlers) });
  menu: Electron.MenuItemConstructorOptions[] = [];
  /** What `userData` was when the single-instance lock, which lives there, was asked for. */
  lockedIn: string | undefined;
  isFirstInstance = true;

  #isReady = false;
  #announceReady = (): void => undefined;
  readonly #ready = new Promise<void>((resolve) => (this.#announceReady = resolve));

  readonly session = {
    protocol: { handle: vi.fn() },
    webRequest: { onBeforeRequest: vi.fn() },
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setDevicePermissionHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
  };

  readonly app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    whenReady: () => this.#ready,
    getLocale: () => 'it',
    setPath: (name: string, path: string) => {
      this.#expectReady(false, 'setPath');
      this.paths[name] = path;
    },
    requestSingleInstanceLock: () => {
      this.lockedIn = this.paths.userData;
      return this.isFirstInstance;
    },
    quit: vi.fn(),
    exit: vi.fn(),
  });

  readonly dialog = {
    showErrorBox: vi.fn(),
    showMessageBox: vi.fn(() => Promise.resolve({ response: 0 })),
    showOpenDialog: vi.fn(() => Promise.resolve({ filePaths: [] as string[] })),
  };

  readonly protocol = {
    registerSchemesAsPrivileged: vi.fn(() => this.#expectReady(false, 'registerSchemesAsPrivileged')),
  };

  /** The module's exports. There is no `safeStorage`, so a main that imported it would not load. */
  exports(): Record<string, unknown> {
    const { app, dialog, ipcMain, protocol, windows } = this;
    const expectReady = (what: string): void => this.#expectReady(true, what);
    const session = Object.defineProperty({}, 'defaultSession', {
      get: () => (expectReady('defaultSession'), this.session),
    });
    class BrowserWindow extends StandInWindow {
      constructor(options: Electron.BrowserWindowConstructorOptions) {
        expectReady('BrowserWindow');
        super(options);
        windows.push(this);
        app.emit('web-contents-created', {}, this.webContents);
      }
    }
    const Menu = {
      buildFromTemplate: (template: StandIn['menu']) => ({ template }),
      setApplicationMenu: ({ template }: { template: StandIn['menu'] }) => {
        expectReady('setApplicationMenu');
        this.menu = template;
      },
    };
    return { app, dialog, protocol, session, ipcMain, Menu, BrowserWindow };
  }

  becomeReady(): void {
    this.#isReady = true;
    this.#announceReady();
  }

  #expectReady(ready: boolean, what: string): void {
    if (this.#isReady !== ready) throw new Error(`${what} must come ${ready ? 'after' : 'before'} ready.`);
  }
}
