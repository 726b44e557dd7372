import { must, runScript } from './programs';

export async function main([folder]: string[]): Promise<number> {
  await must('Compiling the profiles', runScript('build:profiles'));
  // Imported only now, because it needs the compiled profiles.
  const { printScore } = await import('./conformance/score');
  return printScore(folder);
}
