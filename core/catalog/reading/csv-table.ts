import Papa from 'papaparse';
import { fail, ok, type Result } from '../../result';
import { findHeader, type Vocabulary } from './columns';
import type { FileProblem } from './problems';
import type { Progress, Row } from './table';

const SEPARATORS = [';', ',', '\t', '|'];
const OPENING_LENGTH = 65_536;
/** Each one costs a scan of the rest of the file. */
const MAX_BROKEN_ROWS = 50;
/** A real cell may hold a line break, but not together with this many separators. */
const SEPARATORS_IN_SWALLOWED_ROW = 6;
const ROWS_PER_REPORT = 500;

/** Splits with the separator that reveals a header, so a file that is no list is refused from its opening. */
export function readCsvRows(
  text: string,
  vocabularies: Vocabulary<string>[],
  onProgress: Progress,
): Result<Row[], FileProblem> {
  const opening = text.slice(0, OPENING_LENGTH);
  let problem: FileProblem = { code: 'no-header' };
  for (const separator of SEPARATORS) {
    const rows = splitRows(opening, separator);
    for (const vocabulary of vocabularies) {
      const header = findHeader(rows, vocabulary);
      if (header.ok) return withFewBrokenRows(splitRows(text, separator, onProgress));
      if (problem.code === 'no-header') problem = header.error;
    }
  }
  return fail(problem);
}

function withFewBrokenRows(rows: Row[]): Result<Row[], FileProblem> {
  const broken = rows.filter(({ cells }) => cells === null);
  return broken.length > MAX_BROKEN_ROWS
    ? fail({ code: 'broken-quotes', value: String(broken[0]?.line) })
    : ok(rows);
}

function splitRows(raw: string, separator: string, onProgress?: Progress): Row[] {
  const text = raw.replace(/\r+\n|\r/g, '\n');
  const rows: Row[] = [];
  let position = 0;
  let line = 1;
  const advanceTo = (end: number): void => {
    for (let at = text.indexOf('\n', position); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) line++;
    position = Math.max(position, end);
  };

  // An open quotation mark would swallow the rows after it: give up its line alone, and start again.
  for (let broken = 0; position < text.length && broken <= MAX_BROKEN_ROWS; broken++) {
    const start = position;
    Papa.parse<string[]>(text.slice(start), {
      delimiter: separator,
      newline: '\n',
      step: ({ data, errors, meta }, parser) => {
        if (errors.length > 0 || data.some((cell) => holdsRows(cell, separator, data.length))) {
          rows.push({ line, cells: null });
          advanceTo(text.indexOf('\n', position) + 1 || text.length);
          parser.abort();
          return;
        }
        if (data.some((cell) => cell !== '')) rows.push({ line, cells: data });
        advanceTo(start + meta.cursor);
        if (line % ROWS_PER_REPORT === 0) onProgress?.(position / text.length);
      },
    });
    if (rows.at(-1)?.cells !== null || position === start) break;
  }
  return rows;
}

function holdsRows(cell: string, separator: string, cells: number): boolean {
  // A wide row that was swallowed brings more separators, and CBIP's dosages of several lines have some of their own.
  const most = Math.max(SEPARATORS_IN_SWALLOWED_ROW, cells / 2);
  // A comma before a space is prose: the shortage list has remarks of several lines.
  return cell.includes('\n') && cell.split(separator === ',' ? /,(?! )/ : separator).length > most;
}
