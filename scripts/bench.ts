import { buildIfStale } from './build';
import { run } from './programs';
import { withTestBrowser } from './test-browser';

export async function main(args: string[]): Promise<number> {
  const env = await withTestBrowser();
  await buildIfStale();
  return run(process.execPath, ['--import', 'tsx', 'bench/run.ts', ...args], { env });
}
