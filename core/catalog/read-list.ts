import type { CalendarDate } from '../calendar';
import { isValidAic } from './aic';
import { fail, ok, type Result } from '../result';
import { decodeText } from '../text/decode-text';
import type { ListKind } from './catalog';
import { CBIP, missingCbipColumns, readCbipTable } from './cbip/cbip-table';
import { editionOf, INTERACTIONS, readInteractionTable } from './interactions/interaction-table';
import { readThesaurus, thesaurusKind } from './interactions/thesaurus';
import { readMedicationResources } from './medications/medication-resources';
import { MEDICATIONS, missingMedicationColumns, readMedicationTable } from './medications/medication-table';
import { isBelgian, type ProductList } from './product-list';
import { AIFA, findHeader } from './reading/columns';
import { readCsvRows } from './reading/csv-table';
import { layoutOf } from './reading/layout';
import { dateIn } from './reading/list-date';
import type { FileProblem, RejectedRow } from './reading/problems';
import { MAX_LIST_BYTES, MAX_LIST_MEGABYTES, type Progress, type Table } from './reading/table';
import { readTableProducts, type TableProducts } from './reading/table-products';
import { readWorkbookTables } from './reading/workbook-tables';

export interface ListReading {
  list: ProductList;
  /** The class lists and the register carry no date of their own. */
  dateSource: 'heading' | 'file-name' | null;
  rejected: RejectedRow[];
  /** Columns that the list usually has and can do without. */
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

/** A table whose header is known, and how to read it. */
interface Plan {
  kind: ListKind;
  headingDate: CalendarDate | null;
  missingColumns: string[];
  read(onProgress: Progress): Result<TableProducts, FileProblem>;
}

function planFor(table: Table, fileName: string): Result<Plan, FileProblem> {
  const { rows } = table;
  const medications = findHeader(rows, MEDICATIONS);
  if (medications.ok) {
    return ok({
      kind: 'medications',
      headingDate: dateIn(medications.value.title),
      missingColumns: missingMedicationColumns(medications.value),
      read: (onProgress) => readMedicationTable(rows, medications.value, onProgress),
    });
  }
  if (medications.error.code !== 'no-header') return medications;
  const cbip = findHeader(rows, CBIP);
  if (cbip.ok) {
    return ok({
      kind: 'cbip',
      headingDate: dateIn(cbip.value.title),
      missingColumns: missingCbipColumns(cbip.value),
      read: (onProgress) => readCbipTable(rows, cbip.value, onProgress),
    });
  }
  if (cbip.error.code !== 'no-header') return cbip;
  const pairs = findHeader(rows, INTERACTIONS);
  if (pairs.ok) {
    return ok({
      kind: 'interactions',
      headingDate: editionOf(rows, pairs.value),
      missingColumns: [],
      read: (onProgress) => readInteractionTable(rows, pairs.value, fileName, onProgress),
    });
  }
  const header = findHeader(rows, AIFA);
  const layout = header.ok ? layoutOf(header.value, fileName) : header;
  if (!layout.ok) return layout;
  return ok({ ...layout.value, read: (onProgress) => readTableProducts(table, layout.value, onProgress) });
}

function chooseTable(tables: Result<Table[], FileProblem>, fileName: string): Result<Plan, FileProblem> {
  if (!tables.ok) return tables;
  const candidates = tables.value
    .map((table) => ({ name: table.name, plan: planFor(table, fileName) }))
    .filter(({ plan }) => plan.ok || plan.error.code !== 'no-header');
  // Beside the list, a workbook may have a cover or a summary that borrows some of its headings.
  const lists = candidates.filter(({ plan }) => plan.ok);
  if (lists.length > 1)
    return fail({ code: 'several-lists', value: lists.map(({ name }) => name).join(', ') });
  return (lists[0] ?? candidates[0])?.plan ?? fail({ code: 'no-header' });
}

async function openList(
  bytes: Uint8Array,
  name: string,
  onProgress: Progress,
): Promise<Result<Plan, FileProblem>> {
  const tooLarge = sizeProblem(bytes.length);
  if (tooLarge) return fail(tooLarge);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === 'PK\x03\x04') return chooseTable(await readWorkbookTables(bytes), name);
  const refused = SIGNATURES.find(([start]) => signature.startsWith(start));
  if (refused) return fail({ code: refused[1] });

  const text = decodeText(bytes);
  if (/^[^<]/.test(text.trimStart()) && /"resourceType"\s*:/.test(text)) {
    return ok({
      kind: 'medications',
      headingDate: null,
      missingColumns: [],
      read: () => readMedicationResources(text),
    });
  }
  const kind = thesaurusKind(text);
  if (kind) return ok({ kind, headingDate: null, missingColumns: [], read: () => readThesaurus(text) });
  const rows = readCsvRows(text, [MEDICATIONS, CBIP, INTERACTIONS, AIFA], onProgress);
  if (rows.ok) return chooseTable(ok([{ name, rows: rows.value }]), name);
  return fail(rows.error.code === 'no-header' ? whatElse(text) : rows.error);
}

/** Reads a list that fits in memory. The format is told by the content, never by the name's extension. */
export async function readList(
  bytes: Uint8Array,
  fileName: string,
  onProgress?: Progress,
): Promise<Result<ListReading, FileProblem>> {
  const plan = await openList(bytes, fileName, (done) => onProgress?.(done * SPLIT_SHARE));
  if (!plan.ok) return plan;
  onProgress?.(SPLIT_SHARE);
  const read = plan.value.read((done) => onProgress?.(SPLIT_SHARE + done * (1 - SPLIT_SHARE)));
  if (!read.ok) return read;
  onProgress?.(1);
  const { kind, headingDate, missingColumns } = plan.value;
  const listDate = headingDate ?? dateIn(fileName);
  const { rejected, ...contents } = read.value;
  const aics = isBelgian(kind) ? [] : contents.products.map(({ code }) => code);
  return ok({
    list: { kind, listDate, ...contents },
    dateSource: listDate === null ? null : headingDate ? 'heading' : 'file-name',
    rejected,
    missingColumns,
    failingCheckDigit: aics.filter((code) => !isValidAic(code)),
  });
}

function whatElse(text: string): FileProblem {
  const opening = text.trimStart().slice(0, 4096);
  if (opening === '') return { code: 'empty' };
  if (opening.includes('\0')) return { code: 'binary' };
  return { code: /^[<{[]/.test(opening) ? 'markup' : 'no-header' };
}
