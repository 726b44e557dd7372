import { fail, ok, type Result } from '../../result';
import { gtinCheckDigit } from '../../scanning/gs1-pack';
import { describedProduct, type Description } from '../described-product';
import { readAtc, refuse, unformatted } from '../reading/cell-values';
import type { FileProblem, RowProblem } from '../reading/problems';
import type { Cell } from '../reading/table';
import type { TableProducts } from '../reading/table-products';
import { keptOnce, type Entry } from '../reading/table-rows';

/** A pack as a row or a resource gives it, its codes not yet checked. */
export interface Medication extends Omit<Description, 'code' | 'name' | 'gtins' | 'atc'> {
  cnk: Cell;
  name: string | null;
  gtins: Cell[];
  atc: Cell;
}

/** Whose name stands for a pack that has no language-neutral one. */
const FALLBACK_LANGUAGES = ['nl', 'fr', 'de', 'en'];

/** A spreadsheet drops the leading zeros, and labels print a hyphen before the last three digits. */
export function readCnk(cell: Cell): Result<string, RowProblem> {
  const digits = unformatted(cell)?.replace(/^(\d{4})[-. ](\d{3})$/, '$1$2');
  if (digits === undefined) return refuse('rounded-number', cell);
  if (digits === '') return fail({ code: 'no-cnk' });
  return /^\d{1,7}$/.test(digits) && Number(digits) > 0
    ? ok(digits.padStart(7, '0'))
    : refuse('bad-cnk', cell);
}

export function readGtin(cell: Cell): Result<string, RowProblem> {
  const digits = unformatted(cell);
  if (digits === null) return refuse('rounded-number', cell);
  const gtin = digits.padStart(14, '0');
  return /^\d{8,14}$/.test(digits) && gtinCheckDigit(gtin.slice(0, 13)) === gtin[13]
    ? ok(gtin)
    : refuse('bad-gtin', cell);
}

export function checked({ cnk, ...medication }: Medication): Result<Description, RowProblem> {
  const code = readCnk(cnk);
  if (!code.ok) return code;
  const gtins: string[] = [];
  for (const cell of medication.gtins) {
    const gtin = readGtin(cell);
    if (!gtin.ok) return gtin;
    gtins.push(gtin.value);
  }
  const atc = readAtc(medication.atc);
  if (!atc.ok) return atc;
  const names = Object.fromEntries(Object.entries(medication.names ?? {}).sort());
  const name =
    medication.name ??
    [...FALLBACK_LANGUAGES.map((each) => names[each]), ...Object.values(names)].find(Boolean);
  return name
    ? ok({ ...medication, code: code.value, name, names, gtins, atc: atc.value })
    : fail({ code: 'no-name' });
}

/** One pack for each CNK. A list may repeat a pack for each of its GTINs. */
export function medicationList(entries: Entry<Description>[]): Result<TableProducts, FileProblem> {
  const firsts = new Map<string, string[]>();
  const merged = entries.flatMap((entry): Entry<Description>[] => {
    if (!entry.read.ok) return [entry];
    const { gtins = [], ...rest } = entry.read.value;
    const key = JSON.stringify(rest);
    const known = firsts.get(key) ?? [];
    const news = [...new Set(gtins)].filter((gtin) => !known.includes(gtin));
    const addsOnlyGtins = firsts.has(key) && news.length > 0;
    known.push(...news);
    firsts.set(key, known);
    return addsOnlyGtins ? [] : [{ line: entry.line, read: ok({ ...rest, gtins: known }) }];
  });
  const once = keptOnce(merged, ({ code }) => code);
  return once.ok
    ? ok({ products: once.value.kept.map(describedProduct), rejected: once.value.rejected })
    : once;
}
