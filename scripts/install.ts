import { runTool } from './programs';
import { withTestBrowser } from './test-browser';

export async function main(args: string[]): Promise<number> {
  const config = ['--config', 'e2e/install/playwright.config.ts'];
  return runTool('@playwright/test', ['test', ...config, ...args], { env: await withTestBrowser() });
}
