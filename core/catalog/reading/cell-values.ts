import { isValidAic } from '../aic';
import { fail, ok, type Result } from '../../result';
import type { RowProblem } from './problems';
import type { Cell } from './table';

const UNKNOWN = /^([-–—]*|n[./]?[da]\.?)$/i;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+?(\d+)$/i;
/** Nearly all of the register's million cells have none of this, and need no cleaning. */
const UNTIDY = /[^ -~]|^ | $| {2}/;
const MAX_QUOTED_LENGTH = 60;

export const isUnknown = (text: string): boolean => UNKNOWN.test(text);

export function readText(cell: Cell): string | null {
  if (typeof cell === 'string' && !UNTIDY.test(cell)) return cell || null;
  return (
    String(cell)
      .replace(/[\u200B\uFEFF]/g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .normalize() || null
  );
}

/** Null too for a dash or "n.d.", by which a list says that it does not know. */
export function knownText(cell: Cell): string | null {
  const text = readText(cell);
  return text === null || isUnknown(text) ? null : text;
}

/** Without the wrappers that keep a spreadsheet from treating a code as a number. */
export function bareCode(cell: Cell): string {
  return (readText(cell) ?? '')
    .normalize('NFKC')
    .replace(/^="(.*)"$|^'(.*)$|^"(.*)"$/, '$1$2$3')
    .toUpperCase();
}

export function refuse(code: RowProblem['code'], cell: Cell): Result<never, RowProblem> {
  return fail({ code, value: (readText(cell) ?? '').slice(0, MAX_QUOTED_LENGTH) });
}

/** A code without what a spreadsheet does to a number. Null when it was rounded, and digits are lost. */
export function unformatted(cell: Cell): string | null {
  let digits = bareCode(cell);
  const [, lead, decimals = '', exponent] = SCIENTIFIC.exec(digits) ?? [];
  if (lead) {
    // One rounded code in ten would pass the check digit, as the code of another pack.
    if (decimals.length < Number(exponent)) return null;
    digits = `${lead}${decimals.slice(0, Number(exponent))}.${decimals.slice(Number(exponent)) || 0}`;
  }
  digits = digits.replace(/[.,]00?$/, '');
  return /^\d{1,3}([., '’]\d{3})+$/.test(digits) ? digits.replace(/\D/g, '') : digits;
}

/** A few real AICs fail the check digit. One is believed when the row spells it out again, as `confirmation`. */
export function readAic(cell: Cell, confirmation?: string): Result<string, RowProblem> {
  const digits = unformatted(cell)?.replace(/^A(?=\d{9}$)/, '');
  if (digits === undefined) return refuse('rounded-code', cell);
  if (digits === '') return fail({ code: 'no-code' });
  if (!/^\d{1,9}$/.test(digits) || Number(digits) === 0) return refuse('bad-code', cell);
  const code = digits.padStart(9, '0');
  return isValidAic(code) || code === confirmation ? ok(code) : refuse('check-digit', code);
}

/** Three letters or digits. A spreadsheet turns `010` into 10, and `1E3` into 1,00E+03 or 1000. */
export function readGroup(cell: Cell): Result<string | null, RowProblem> {
  const text = bareCode(cell);
  if (/^[A-Z0-9]{3}$/.test(text)) return ok(text);
  if (UNKNOWN.test(text)) return ok(null);
  const [, number] = /^(\d{1,3})(?:[.,]00?)?$/.exec(text) ?? [];
  if (number) return ok(number.padStart(3, '0'));
  const [, digit, exponent] = /^([1-9])(?:[.,]0+)?E\+0?(\d)$/.exec(text) ?? [];
  if (digit) return ok(`${digit}E${exponent}`);
  if (/^[1-9]0{3,9}$/.test(text)) return ok(`${text[0]}E${text.length - 1}`);
  return refuse('bad-group', cell);
}

export function readAtc(cell: Cell): Result<string | null, RowProblem> {
  const text = bareCode(cell);
  if (UNKNOWN.test(text)) return ok(null);
  return /^[A-Z](\d\d([A-Z]([A-Z](\d\d)?)?)?)?$/.test(text) ? ok(text) : refuse('bad-atc', cell);
}
