import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { fail, ok, type Result } from '../../result';
import type { FileProblem } from './problems';
import { MAX_LIST_BYTES, MAX_LIST_MEGABYTES, type Cell, type Table } from './table';

/** Every sheet of an .xlsx file. Any other ZIP archive is refused by what it is. */
export async function readWorkbookTables(bytes: Uint8Array): Promise<Result<Table[], FileProblem>> {
  try {
    const problem = inspectArchive(bytes);
    if (problem) return fail(problem);
    // The library inflates large parts in `blob:` workers, which the page's security policy forbids.
    // Handing it an archive with nothing compressed avoids them.
    const stored = zipSync(unzipSync(bytes), { level: 0 });
    const sheets = await readWorkbook(stored.buffer as ArrayBuffer);
    return ok(
      sheets.map(({ sheet, data }) => ({
        name: sheet,
        rows: data.map((values, index) => ({ line: index + 1, cells: values.map(toCell) })),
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
  if (!names.has('xl/workbook.xml')) return { code: 'archive' };
  return unpacked > MAX_LIST_BYTES ? { code: 'too-large', value: String(MAX_LIST_MEGABYTES) } : null;
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? '');
}
