import { ok, type Result } from '../../result';
import { bareCode, isUnknown, refuse } from './cell-values';
import type { RowProblem } from './problems';
import type { Cell } from './table';

/** The euro sign, and what it becomes in code pages that lack it or when UTF-8 is read as one of them. */
const CURRENCY = /â‚¬|euro?|[€¤Û?\uFFFD]/gi;
const PER_CUBIC_METRE = /^[\d.,]+\/m.{0,2}$/i;
/** By itself, `3,147` may be three euros or three thousand. */
const AMBIGUOUS = /^[1-9]\d{0,2}([.,])\d{3}$/;

/** What a column's plain prices show each mark to be. A mark that they use both ways, or never, is absent. */
export type Marks = Partial<Record<string, 'decimals' | 'thousands'>>;

const figuresOf = (cell: Cell): string =>
  bareCode(cell)
    .replace(CURRENCY, '')
    .replace(/[\s'’]/g, '');

export function marksIn(column: Cell[]): Marks {
  const decimals = new Set<string>();
  const thousands = new Set<string>();
  for (const cell of column) {
    const text = typeof cell === 'string' ? figuresOf(cell) : '';
    if (AMBIGUOUS.test(text)) continue;
    const [, grouping, point] = /^(?:\d+|\d{1,3}(?:([.,])\d{3})+)([.,])\d+$/.exec(text) ?? [];
    if (grouping) thousands.add(grouping);
    if (point && point !== grouping) decimals.add(point);
  }
  const [point] = decimals;
  if (!point || decimals.size > 1 || thousands.has(point)) return {};
  return Object.fromEntries([[point, 'decimals'], ...[...thousands].map((mark) => [mark, 'thousands'])]);
}

/** In cents. Null for a dash, and for a price per cubic metre, which is not the pack's. */
export function readPrice(cell: Cell, marks: Marks = {}): Result<number | null, RowProblem> {
  if (typeof cell === 'number') return wholeCents(cell, cell);
  const text = figuresOf(cell);
  if (isUnknown(text) || PER_CUBIC_METRE.test(text)) return ok(null);
  const [, mark] = AMBIGUOUS.exec(text) ?? [];
  if (mark && !marks[mark]) return refuse('ambiguous-price', cell);
  if (mark && marks[mark] === 'thousands') return wholeCents(Number(text.replace(mark, '')), cell);
  if (/^\d+([.,]\d+)?$/.test(text)) return wholeCents(Number(text.replace(',', '.')), cell);
  if (/^\d{1,3}(\.\d{3})+(,\d+)?$/.test(text)) {
    return wholeCents(Number(text.replaceAll('.', '').replace(',', '.')), cell);
  }
  if (/^\d{1,3}(,\d{3})+(\.\d+)?$/.test(text)) return wholeCents(Number(text.replaceAll(',', '')), cell);
  return refuse('bad-price', cell);
}

/** Forgives the residue of binary floating point, and nothing more. */
function wholeCents(euros: number, cell: Cell): Result<number, RowProblem> {
  const cents = Math.round(euros * 100);
  const exact = cents >= 0 && Number.isSafeInteger(cents) && Math.abs(euros * 100 - cents) < 1e-4;
  return exact ? ok(cents) : refuse('bad-price', cell);
}
