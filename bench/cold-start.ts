import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sampleFeed } from '../profiles/samples/feed';
import { CLI } from '../scripts/build';
import { measurement, type Measurement } from './measurement';
import { timeInTurns } from './timing';

/** A new process of the built command, from its start to its verdict on one visit. */
export async function coldValidate(): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'banco-bench-'));
  try {
    const file = join(folder, 'visit.json');
    writeFileSync(file, JSON.stringify(sampleFeed()));
    const node = (...args: string[]): unknown => execFileSync(process.execPath, args);
    const { empty, banco } = await timeInTurns(
      { empty: () => node('-e', ''), banco: () => node(CLI, 'validate', file) },
      { rounds: 9, sliceMs: 0 },
    );
    return [
      measurement('banco validate from a cold start, beside an empty Node process', banco, 'ms', {
        budget: 500,
        baseline: empty,
      }),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
