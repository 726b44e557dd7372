import { buildIfStale } from './build';

export async function main(args: string[]): Promise<number> {
  await buildIfStale();
  // Imported only now, because it needs the compiled profiles.
  const { runBenchmarks } = await import('../bench/run');
  return runBenchmarks(args);
}
