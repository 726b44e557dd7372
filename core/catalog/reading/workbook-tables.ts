import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { fail, ok, type Result } from '../../result';
import type { FileProblem } from './problems';
import { MAX_LIST_BYTES, MAX_LIST_MEGABYTES, type Cell, type Table } from './table';

const WORKBOOK = 'xl/workbook.xml';
/** Excel for the Mac counted days from 1904. Excel marks that with `1`, and LibreOffice and others with `true`. */
const FROM_1904 = /\bdate1904\s*=\s*(["'])\s*(1|true)\s*\1/;

/** Every sheet of an .xlsx file. Any other ZIP archive is refused by what it is. */
export async function readWorkbookTables(bytes: Uint8Array): Promise<Result<Table[], FileProblem>> {
  try {
    const problem = inspectArchive(bytes);
    if (problem) return fail(problem);
    const parts = unzipSync(bytes);
    const workbook = strFromU8(parts[WORKBOOK] ?? new Uint8Array());
    const isFrom1904 = FROM_1904.test(workbook);
    // The library knows only the first spelling.
    if (isFrom1904) parts[WORKBOOK] = strToU8(workbook.replace(FROM_1904, 'date1904="1"'));
    // The library inflates large parts in `blob:` workers, which the page's security policy forbids.
    // Handing it an archive with nothing compressed avoids them.
    const stored = zipSync(parts, { level: 0 });
    const sheets = await readWorkbook(stored.buffer as ArrayBuffer);
    return ok(
      sheets.map(({ sheet, data }) => ({
        name: sheet,
        rows: data.map((values, index) => ({ line: index + 1, cells: values.map(toCell) })),
        ...(isFrom1904 && { dayZero: '1904-01-01' }),
      })),
    );
  } catch {
    return fail({ code: 'damaged-workbook' });
  }
}

/** Reads the directory only, so nothing is inflated before its size is known. */
function inspectArchive(bytes: Uint8Array): FileProblem | null {
  const names = new Set<string>();
  let unpacked = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.add(name);
      unpacked += originalSize;
      return false;
    },
  });
  if (names.has('content.xml')) return { code: 'other-spreadsheet', value: 'OpenDocument (.ods)' };
  if (names.has('xl/workbook.bin')) return { code: 'other-spreadsheet', value: '.xlsb' };
  if (names.has('Index/Document.iwa')) return { code: 'other-spreadsheet', value: 'Numbers' };
  if (!names.has(WORKBOOK)) return { code: 'archive' };
  return unpacked > MAX_LIST_BYTES ? { code: 'too-large', value: String(MAX_LIST_MEGABYTES) } : null;
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? '');
}
