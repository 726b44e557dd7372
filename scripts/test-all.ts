import { buildIfStale } from './build';
import { must, runScript } from './programs';
import { withTestBrowser } from './test-browser';

/** Each of these keeps one core busy, so the lanes run side by side. */
const CHECKS = [['lint', 'format:check'], ['typecheck']];

const TESTS = ['test:unit', 'test:e2e'];

async function inTurn(steps: string[]): Promise<void> {
  for (const step of steps) {
    console.error(`\n> npm run ${step}`);
    await must(`npm run ${step}`, runScript(step));
  }
}

export async function main(): Promise<void> {
  // A missing browser is better heard of now than after the other steps.
  await withTestBrowser();
  // The checks read the compiled profiles, and the tests of the shells read out/.
  await buildIfStale();
  const lanes = CHECKS.map(inTurn);
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  await inTurn(TESTS);
}
