import { existsSync } from 'node:fs';
import { HOW_TO_GET_A_BROWSER, findBrowser } from '../host/launcher/find-browser';
import { runTool } from './programs';

const DOWNLOAD_LIMIT_MS = 300_000;

/**
 * The environment for Playwright, with `BANCO_BROWSER` naming a browser that exists: the machine's own, or
 * else Playwright's, downloaded if need be.
 */
export async function withTestBrowser(): Promise<NodeJS.ProcessEnv> {
  let browser = findBrowser();
  if (browser === undefined) {
    browser = (await import('@playwright/test')).chromium.executablePath();
    if (!existsSync(browser)) {
      await runTool('@playwright/test', ['install', '--no-shell', 'chromium'], {
        timeout: DOWNLOAD_LIMIT_MS,
      });
    }
    if (!existsSync(browser)) {
      throw new Error(
        `The tests need a browser, and Playwright could not download one. ${HOW_TO_GET_A_BROWSER}`,
      );
    }
  }
  if (!existsSync(browser)) throw new Error(`BANCO_BROWSER is ${browser}, where there is no program.`);
  return { ...process.env, BANCO_BROWSER: browser };
}
