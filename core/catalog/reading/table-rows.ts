import { fail, ok, type Result } from '../../result';
import { readText } from './cell-values';
import { looksLikeHeader, type Header, type Vocabulary } from './columns';
import type { FileProblem, RejectedRow, RowProblem } from './problems';
import type { Cell, Progress, Row } from './table';

/** What one line of a file gave. */
export interface Entry<T> {
  line: number;
  read: Result<T, RowProblem>;
}

const ROWS_PER_REPORT = 2000;

const joined = (cells: Cell[]): string => cells.map(readText).join('\n').trimEnd();

/** An entry for every row under the header that is neither blank nor the header again. */
export function readRows<T, Name extends string>(
  rows: Row[],
  { header, vocabulary }: { header: Header<Name>; vocabulary: Vocabulary<Name> },
  readRow: (cells: Cell[]) => Result<T, RowProblem>,
  onProgress: Progress,
): Result<Entry<T>[], FileProblem> {
  const entries: Entry<T>[] = [];
  for (const [index, { line, cells }] of rows.entries()) {
    if (index % ROWS_PER_REPORT === 0) onProgress(index / rows.length);
    if (line <= header.line || cells?.some(readText) === false) continue;
    const read: Entry<T>['read'] = cells ? readRow(cells) : fail({ code: 'unbalanced-quotes' });
    if (read.ok || !cells || !looksLikeHeader(cells, vocabulary)) entries.push({ line, read });
    else if (joined(cells) !== joined(header.headings))
      return fail({ code: 'second-header', value: String(line) });
  }
  return ok(entries);
}

interface Kept<T> {
  kept: T[];
  rejected: RejectedRow[];
}

function unlessEmpty<T>({ kept, rejected }: Kept<T>): Result<Kept<T>, FileProblem> {
  if (kept.length > 0) return ok({ kept, rejected });
  return fail(rejected.length > 0 ? { code: 'all-rejected', rejected } : { code: 'no-rows' });
}

/** Every value that was read. Unlike packs, two interactions may speak of one pair, and both are kept. */
export const keptEntries = <T>(entries: Entry<T>[]): Result<Kept<T>, FileProblem> =>
  unlessEmpty({
    kept: entries.flatMap(({ read }) => (read.ok ? [read.value] : [])),
    rejected: entries.flatMap(({ line, read }) => (read.ok ? [] : [{ line, ...read.error }])),
  });

/** One value for each key. Where two entries with one key differ, neither is believed. */
export function keptOnce<T>(entries: Entry<T>[], keyOf: (value: T) => string): Result<Kept<T>, FileProblem> {
  type Found = { line: number; value: T };
  const byKey = new Map<string, [Found, ...Found[]]>();
  const rejected: RejectedRow[] = [];
  for (const { line, read } of entries) {
    if (!read.ok) {
      rejected.push({ line, ...read.error });
      continue;
    }
    const key = keyOf(read.value);
    const earlier = byKey.get(key);
    if (earlier) earlier.push({ line, value: read.value });
    else byKey.set(key, [{ line, value: read.value }]);
  }

  const kept: T[] = [];
  for (const [first, ...repeats] of byKey.values()) {
    const different = repeats.find(({ value }) => JSON.stringify(value) !== JSON.stringify(first.value));
    if (different) rejected.push({ line: first.line, code: 'conflicting', value: String(different.line) });
    else kept.push(first.value);
    for (const { line } of repeats) {
      rejected.push({ line, code: different ? 'conflicting' : 'repeated', value: String(first.line) });
    }
  }
  rejected.sort((a, b) => a.line - b.line);
  return unlessEmpty({ kept, rejected });
}
