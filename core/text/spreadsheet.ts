// CSV as Excel reads it where the decimal mark is a comma: semicolons, CRLF, and UTF-8 that says so.

export const BYTE_ORDER_MARK = '\uFEFF';

/** Only the functions below make one, so no text reaches a file unguarded. */
export type Cell = string & { readonly guarded: true };

const quoted = (text: string): Cell =>
  (/[";,]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text) as Cell;

/** A spreadsheet set to another separator starts a cell after a comma too. Full-width signs count in some. */
const FORMULA = /(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** What Excel would turn into a number, a date or a time. */
const FIGURE = /^\d[\d\s.,:/E+-]*$/i;

/** Never a formula, and never taken for a figure: an apostrophe comes before either. */
export function textCell(text: string | null): Cell {
  const line = (text ?? '').replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
  return quoted(FIGURE.test(line) ? `'${line}` : line.replace(FORMULA, "$1'"));
}

/** A code from a list. Quotes alone do not keep a leading zero, so digits are written as the constant `="012"`. */
export const codeCell = (code: string | null): Cell =>
  code !== null && /^\d[\d.]*$/.test(code) ? quoted(`="${code}"`) : textCell(code);

export const countCell = (count: number): Cell => String(count) as Cell;

/** Empty when it is not known. */
export const moneyCell = (cents: number | null): Cell =>
  (cents === null ? '' : (cents / 100).toFixed(2).replace('.', ',')) as Cell;

/** Two cells, by the wall clock of the place where it happened. */
export const instantCells = (instant: string): Cell[] =>
  [instant.slice(0, 10).split('-').reverse().join('/'), instant.slice(11, 16)] as Cell[];

export const csvRow = (cells: Cell[]): string => `${cells.join(';')}\r\n`;
