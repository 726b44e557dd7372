import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../../host/launcher/find-browser';
import { freePort, runBanco, type Running } from './programs';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export interface MachineOptions {
  locale?: string;
  timezoneId?: string;
  colorScheme?: 'light' | 'dark';
  /** Opens straight on the page with no address bar, as the launcher does. The page then starts before it is watched. */
  appWindow?: boolean;
}

/** A pharmacy's computer: a data folder, the launcher, and a browser whose profile outlives it. */
export class Machine {
  /** Uncaught errors and policy violations of every page opened so far. */
  readonly pageErrors: string[] = [];
  /** All that the launcher and the pages have logged. */
  logs = '';
  launcher: Running | null = null;
  context: BrowserContext | null = null;

  static async create(options: MachineOptions = {}): Promise<Machine> {
    return new Machine(await mkdtemp(join(tmpdir(), 'banco-e2e-')), await freePort(), options);
  }

  constructor(
    readonly dataDir: string,
    private readonly port: number,
    private readonly options: MachineOptions,
  ) {}

  get profileDir(): string {
    return join(this.dataDir, 'browser');
  }

  async start(): Promise<Page> {
    this.launcher ??= await runBanco(
      'start',
      '--no-window',
      '--data-dir',
      this.dataDir,
      '--port',
      String(this.port),
    );
    return this.openBrowser(this.launcher.url);
  }

  async openBrowser(url: string): Promise<Page> {
    const { appWindow, locale = 'it-IT', ...options } = this.options;
    this.context = await chromium.launchPersistentContext(this.profileDir, {
      executablePath: findBrowser(),
      args: appWindow ? [...QUIET, `--app=${url}`, `--accept-lang=${locale}`] : QUIET,
      ignoreDefaultArgs: appWindow ? ['about:blank'] : [],
      viewport: { width: 1366, height: 768 },
      locale,
      timezoneId: 'Europe/Rome',
      ...options,
    });
    this.context.setDefaultTimeout(20_000);
    const page = this.context.pages()[0] ?? (await this.context.newPage());
    page.on('pageerror', (error) => this.pageErrors.push(String(error)));
    page.on('console', (message) => {
      this.logs += `${message.text()}\n`;
      if (/Content Security Policy/.test(message.text())) this.pageErrors.push(message.text());
    });
    await (appWindow ? page.waitForURL(({ href }) => href !== 'about:blank') : page.goto(url));
    return page;
  }

  async stop(): Promise<void> {
    await this.context?.close();
    this.context = null;
    await this.stopLauncher('SIGTERM');
  }

  async restart(): Promise<Page> {
    await this.stop();
    return this.start();
  }

  /** Returns a function that ends every browser process with SIGKILL at once, and the launcher too if asked. */
  async armKill(): Promise<(withLauncher: boolean) => Promise<void>> {
    const context = this.context!;
    const session = await context.browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return async (withLauncher) => {
      const launcherGone = withLauncher ? this.stopLauncher('SIGKILL') : null;
      for (const { id } of processInfo) {
        try {
          process.kill(id, 'SIGKILL');
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
        }
      }
      // Closing fails if Playwright has already noticed that the browser is gone.
      await Promise.all([launcherGone, context.close().catch(() => undefined)]);
      this.context = null;
    };
  }

  async stopLauncher(signal: NodeJS.Signals): Promise<void> {
    const { launcher } = this;
    this.launcher = null;
    await launcher?.stop(signal);
    this.logs += launcher?.output() ?? '';
  }

  async filesIn(...path: string[]): Promise<string[]> {
    const entries = await readdir(join(this.dataDir, ...path), { recursive: true, withFileTypes: true });
    return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  }

  deleteIndexedDb(): Promise<void> {
    return rm(join(this.profileDir, 'Default', 'IndexedDB'), { recursive: true });
  }

  async dispose(): Promise<void> {
    await this.stop();
    await rm(this.dataDir, { recursive: true, force: true, maxRetries: 5 });
  }
}
