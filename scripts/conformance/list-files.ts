import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readList, type ListReading } from '../../core/catalog/read-list';
import type { Verdict } from './verdict';

/** What to look at in a file's reading, and what it must be. */
type Expected = Record<string, [find: (reading: ListReading) => unknown, right: unknown]>;

const CASES: Expected = {
  'trasparenza-october.csv': [({ list }) => list.listDate, '2026-10-15'],
  'classe-H-three-decimals.csv': [
    ({ list }) => [list.products.length, list.products.at(-1)?.priceCents],
    [3, 21564],
  ],
  'shortage-date1904.xlsx': [({ list }) => list.shortages?.[0]?.start, '2026-11-20'],
};

async function differenceIn(
  folder: string,
  name: string,
  [find, right]: Expected[string],
): Promise<string | null> {
  if (!existsSync(join(folder, name))) return 'the file is missing';
  const reading = await readList(await readFile(join(folder, name)), name);
  if (!reading.ok) return `refused: ${reading.error.code}`;
  const [found, expected] = [find(reading.value), right].map((value) => JSON.stringify(value));
  return found === expected ? null : `${found}, expected ${expected}`;
}

const run =
  (files: Expected) =>
  (folder: string): Promise<Verdict[]> =>
    Promise.all(
      Object.entries(files).map(async ([name, expected]) => ({
        name,
        difference: await differenceIn(folder, name, expected),
      })),
    );

export const runListCases = run(CASES);
