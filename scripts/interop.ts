import { must, runScript, runTool } from './programs';

export async function main(args: string[]): Promise<number> {
  await must('npm run build:profiles', runScript('build:profiles'));
  return runTool('vitest', ['run', '--config', 'e2e/interop/vitest.config.ts', ...args]);
}
