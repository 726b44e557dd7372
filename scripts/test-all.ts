import { buildIfStale } from './build';
import { must, runScript } from './programs';
import { withTestBrowser } from './test-browser';

const STEPS = ['lint', 'format:check', 'typecheck', 'test:unit', 'test:e2e'];

export async function main(): Promise<void> {
  // A missing browser is better heard of now than after the other steps.
  await withTestBrowser();
  // The checks read the compiled profiles, and the tests of the shells read out/.
  await buildIfStale();
  for (const step of STEPS) {
    console.error(`\n> npm run ${step}`);
    await must(`npm run ${step}`, runScript(step));
  }
}
