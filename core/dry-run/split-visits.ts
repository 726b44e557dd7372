import { fail, ok, type Result } from '../result';
import { GS } from '../scanning/scan-text';
import { decodeText } from '../text/decode-text';
import { parseText } from '../validation/input/parse-file';
import { scanJson } from '../validation/input/scan-json';
import { originalText } from '../wording/problems';

/** One visit of a file, or why that part of the file is not JSON. */
export interface Piece {
  /** Where it starts. Null for a member of a list. */
  line: number | null;
  json: Result<unknown, string>;
}

const BREAK = /\r\n|[\r\n]/;

/** Left in the middle of a text by joining files. */
const BYTE_ORDER_MARKS = /^\uFEFF+/;

function parsed(text: string, line: number): Result<unknown, string> {
  const json = parseText(text, line);
  return json.ok
    ? ok(json.value)
    : fail(`${originalText(json.error).replace('the end of the file', 'no more text')}.`);
}

const isWhole = (text: string): boolean => scanJson(text) === null;

/** A value that spans lines goes on while they are indented or close it. A whole visit is never a part of another. */
const goesOn = (line: string): boolean =>
  /^(\s|[\]}]|$)/.test(line) && !(line.includes('"scans"') && isWhole(line));

/** Commas part its members, so they cannot be read one by one when it is broken. */
const isOneList = (lines: readonly string[]): boolean =>
  /^\s*\[/.test(lines.find((line) => line.trim() !== '') ?? '') &&
  lines.some((line) => line.trimEnd().endsWith(','));

function* oneAfterAnother(lines: readonly string[]): Generator<Piece> {
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const first = lines[start] ?? '';
    if (first.trim() === '') continue;
    if (/^\s*[[{]/.test(first) && !isWhole(first)) while (goesOn(lines[end] ?? '-')) end++;
    const text = lines.slice(start, end).join('\n').trimEnd();
    yield { line: start + 1, json: parsed(text, start + 1) };
  }
}

/**
 * The visits in a file: one, a list of them, or one after another, each on one line or indented over several.
 * A broken one leaves the others readable.
 */
export function splitVisits(bytes: Uint8Array): Result<Iterable<Piece>, string> {
  // A scanner that types into an editor leaves its separator bare, which JSON does not allow.
  const text = decodeText(bytes).replace(BYTE_ORDER_MARKS, '').replaceAll(GS, '<GS>');
  const whole = parsed(text, 1);
  if (!whole.ok) {
    const lines = text.split(BREAK).map((line) => line.replace(BYTE_ORDER_MARKS, ''));
    const hasObjects = lines.some((line) => /^\s*{/.test(line));
    return hasObjects && !isOneList(lines) ? ok(oneAfterAnother(lines)) : whole;
  }
  if (!Array.isArray(whole.value)) return ok([{ line: 1, json: whole }]);
  if (whole.value.length === 0) return fail('The list holds no visit.');
  return ok(whole.value.map((visit) => ({ line: null, json: ok(visit) })));
}
