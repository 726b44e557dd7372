import { buildIfStale } from './build';
import { run } from './programs';
import { withTestBrowser } from './test-browser';

/** Runs a TypeScript program that drives the built app in a browser. */
export async function runWithBrowser(program: string, args: string[]): Promise<number> {
  const env = await withTestBrowser();
  await buildIfStale();
  return run(process.execPath, ['--import', 'tsx', program, ...args], { env });
}
