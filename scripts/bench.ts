import { runWithBrowser } from './run-with-browser';

export const main = (args: string[]): Promise<number> => runWithBrowser('bench/run.ts', args);
