import { fail, ok, type Result } from '../../result';
import type { ProductList } from '../product-list';
import { AIFA } from './columns';
import { swappedDates } from './date-cells';
import type { Layout } from './layout';
import { marksIn } from './price-cells';
import type { FileProblem, RejectedRow } from './problems';
import { readProductRow } from './product-row';
import type { Cell, Progress, Table } from './table';
import { keptOnce, readRows } from './table-rows';

export interface TableProducts extends Omit<ProductList, 'kind' | 'listDate'> {
  rejected: RejectedRow[];
}

/** Every row under the header that is not blank ends as a product, a shortage or a rejected line. */
export function readTableProducts(
  { rows, dayZero }: Table,
  layout: Layout,
  onProgress: Progress,
): Result<TableProducts, FileProblem> {
  const { header, kind, positions } = layout;
  const column = (position: number | undefined): Cell[] =>
    position === undefined ? [] : rows.map(({ cells }) => cells?.[position] ?? '');
  const swapped = swappedDates([...column(positions.start), ...column(positions.expectedEnd)]);
  if (swapped) return fail(swapped);
  const notation = {
    price: marksIn(column(positions.price)),
    referencePrice: marksIn(column(positions.referencePrice)),
    dayZero,
  };

  const entries = readRows(
    rows,
    { header, vocabulary: AIFA },
    (cells) => readProductRow(cells, layout, notation),
    onProgress,
  );
  if (!entries.ok) return entries;
  // A pack may be short more than once, so only a whole shortage can repeat.
  const once = keptOnce(entries.value, (row) => (row.shortage ? JSON.stringify(row) : row.product.code));
  if (!once.ok) return once;
  const { kept, rejected } = once.value;
  if (kind !== 'carenze') return ok({ products: kept.map(({ product }) => product), rejected });
  return ok({
    products: [...new Map(kept.map(({ product }) => [product.code, product])).values()],
    shortages: kept.flatMap(({ shortage }) => shortage ?? []),
    rejected,
  });
}
