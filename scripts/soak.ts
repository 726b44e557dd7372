import { runWithBrowser } from './run-with-browser';

export const main = (args: string[]): Promise<number> => runWithBrowser('e2e/soak/run.ts', args);
