import { buildIfStale } from './build';

export async function main([folder]: string[]): Promise<number> {
  await buildIfStale();
  // Imported only now, because it needs the compiled profiles.
  const { printScore } = await import('./conformance/score');
  return printScore(folder);
}
