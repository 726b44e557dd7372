import { isValidAic } from '../../countries/italy/aic';
import { fail, ok, type Result } from '../../result';
import { decodeText } from '../../text/decode-text';
import type { ProductList } from '../product-list';
import { findHeader } from './columns';
import { readCsvRows } from './csv-table';
import { layoutOf } from './layout';
import { dateIn } from './list-date';
import type { FileProblem, RejectedRow } from './problems';
import { MAX_LIST_BYTES, MAX_LIST_MEGABYTES, type Progress, type Table } from './table';
import { readTableProducts } from './table-products';
import { readWorkbookTables } from './workbook-tables';

export interface ListReading {
  list: ProductList;
  /** The class lists and the register carry no date of their own. */
  dateSource: 'heading' | 'file-name' | null;
  rejected: RejectedRow[];
  /** Columns that the list usually has and can do without, by AIFA's names. */
  missingColumns: string[];
  /** Kept, because the register's other columns confirm them. */
  failingCheckDigit: string[];
}

const SIGNATURES = [
  ['%PDF', 'pdf'],
  ['\xD0\xCF\x11\xE0', 'old-excel'],
  ['\x1F\x8B', 'archive'],
] as const;

/** Splitting the file is about this share of the work. */
const SPLIT_SHARE = 0.6;

/** Lets a caller refuse a file before loading it. */
export function sizeProblem(bytes: number): FileProblem | null {
  return bytes > MAX_LIST_BYTES ? { code: 'too-large', value: String(MAX_LIST_MEGABYTES) } : null;
}

/** Reads one of AIFA's lists. The format is told by the content, never by the name's extension. */
export async function readList(
  bytes: Uint8Array,
  fileName: string,
  onProgress?: Progress,
): Promise<Result<ListReading, FileProblem>> {
  const tables = await readTables(bytes, fileName, (done) => onProgress?.(done * SPLIT_SHARE));
  if (!tables.ok) return tables;
  onProgress?.(SPLIT_SHARE);

  const headed = tables.value
    .map((table) => ({ ...table, header: findHeader(table.rows) }))
    .filter(({ header }) => header.ok || header.error.code !== 'no-header');
  const candidates = headed.map(({ name, rows, header }) => ({
    name,
    rows,
    layout: header.ok ? layoutOf(header.value, fileName) : header,
  }));
  // Beside the list, a workbook may have a cover or a summary that borrows some of its headings.
  const lists = candidates.filter(({ layout }) => layout.ok);
  if (lists.length > 1)
    return fail({ code: 'several-lists', value: lists.map(({ name }) => name).join(', ') });
  const chosen = lists[0] ?? candidates[0];
  if (!chosen) return fail({ code: 'no-header' });
  if (!chosen.layout.ok) return chosen.layout;

  const read = readTableProducts(chosen.rows, chosen.layout.value, (done) =>
    onProgress?.(SPLIT_SHARE + done * (1 - SPLIT_SHARE)),
  );
  if (!read.ok) return read;
  onProgress?.(1);
  const { kind, headingDate, missingColumns } = chosen.layout.value;
  const listDate = headingDate ?? dateIn(fileName);
  const { rejected, ...contents } = read.value;
  return ok({
    list: { kind, listDate, ...contents },
    dateSource: listDate === null ? null : headingDate ? 'heading' : 'file-name',
    rejected,
    missingColumns,
    failingCheckDigit: contents.products.map(({ code }) => code).filter((code) => !isValidAic(code)),
  });
}

async function readTables(
  bytes: Uint8Array,
  name: string,
  onProgress: Progress,
): Promise<Result<Table[], FileProblem>> {
  const tooLarge = sizeProblem(bytes.length);
  if (tooLarge) return fail(tooLarge);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04') return readWorkbookTables(bytes);
  const refused = SIGNATURES.find(([start]) => signature.startsWith(start));
  if (refused) return fail({ code: refused[1] });

  const text = decodeText(bytes);
  const rows = readCsvRows(text, onProgress);
  if (rows.ok) return ok([{ name, rows: rows.value }]);
  return fail(rows.error.code === 'no-header' ? whatElse(text) : rows.error);
}

function whatElse(text: string): FileProblem {
  const opening = text.trimStart().slice(0, 4096);
  if (opening === '') return { code: 'empty' };
  if (opening.includes('\0')) return { code: 'binary' };
  return { code: /^[<{[]/.test(opening) ? 'markup' : 'no-header' };
}
