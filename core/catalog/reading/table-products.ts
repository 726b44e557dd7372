import { fail, ok, type Result } from '../../result';
import type { ProductList } from '../product-list';
import { readText } from './cell-values';
import { looksLikeHeader } from './columns';
import { swappedDates } from './date-cells';
import type { Layout } from './layout';
import type { FileProblem, RejectedRow } from './problems';
import { readProductRow, type ProductRow } from './product-row';
import type { Cell, Progress, Row } from './table';

interface Entry {
  line: number;
  row: ProductRow;
}

export interface TableProducts extends Pick<ProductList, 'products' | 'shortages'> {
  rejected: RejectedRow[];
}

const ROWS_PER_REPORT = 2000;

const joined = (cells: Cell[]): string => cells.map(readText).join('\n').trimEnd();

/** Every row under the header that is not blank ends as a product, a shortage or a rejected line. */
export function readTableProducts(
  rows: Row[],
  layout: Layout,
  onProgress: Progress,
): Result<TableProducts, FileProblem> {
  const { header, kind, positions } = layout;
  const dateColumns = [positions.start, positions.expectedEnd].filter((column) => column !== undefined);
  const swapped = swappedDates(
    dateColumns.flatMap((column) => rows.map(({ cells }) => cells?.[column] ?? '')),
  );
  if (swapped) return fail(swapped);

  const entries = new Map<string, [Entry, ...Entry[]]>();
  const rejected: RejectedRow[] = [];
  for (const [index, { line, cells }] of rows.entries()) {
    if (index % ROWS_PER_REPORT === 0) onProgress(index / rows.length);
    if (line <= header.line || cells?.some(readText) === false) continue;
    const read = cells ? readProductRow(cells, layout) : fail({ code: 'unbalanced-quotes' });
    if (read.ok) {
      const entry = { line, row: read.value };
      // A pack may be short more than once, so only a whole shortage can repeat.
      const key = read.value.shortage ? JSON.stringify(read.value) : read.value.product.code;
      const earlier = entries.get(key);
      if (earlier) earlier.push(entry);
      else entries.set(key, [entry]);
    } else if (!cells || !looksLikeHeader(cells)) {
      rejected.push({ line, ...read.error });
    } else if (joined(cells) !== joined(header.headings)) {
      return fail({ code: 'second-header', value: String(line) });
    }
  }

  const kept: ProductRow[] = [];
  for (const [first, ...repeats] of entries.values()) {
    const different = repeats.find(({ row }) => JSON.stringify(row) !== JSON.stringify(first.row));
    if (different) rejected.push({ line: first.line, code: 'conflicting', value: String(different.line) });
    else kept.push(first.row);
    for (const { line } of repeats) {
      rejected.push({ line, code: different ? 'conflicting' : 'repeated', value: String(first.line) });
    }
  }
  rejected.sort((a, b) => a.line - b.line);
  if (kept.length === 0)
    return fail(rejected.length > 0 ? { code: 'all-rejected', rejected } : { code: 'no-rows' });
  if (kind !== 'carenze') return ok({ products: kept.map(({ product }) => product), rejected });
  return ok({
    products: [...new Map(kept.map(({ product }) => [product.code, product])).values()],
    shortages: kept.flatMap(({ shortage }) => shortage ?? []),
    rejected,
  });
}
