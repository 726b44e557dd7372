import { fail, ok, type Result } from '../../result';
import type { Product } from '../product';
import { readText } from './cell-values';
import { looksLikeHeader } from './columns';
import type { Layout } from './layout';
import type { FileProblem, RejectedRow } from './problems';
import { readProductRow } from './product-row';
import type { Cell, Row } from './table';

interface Entry {
  line: number;
  product: Product;
}

export interface TableProducts {
  products: Product[];
  rejected: RejectedRow[];
}

const joined = (cells: Cell[]): string => cells.map(readText).join('\n').trimEnd();

/** Every row under the header that is not blank ends as a product or as a rejected line. */
export function readTableProducts(rows: Row[], layout: Layout): Result<TableProducts, FileProblem> {
  const { header } = layout;
  const entries = new Map<string, [Entry, ...Entry[]]>();
  const rejected: RejectedRow[] = [];
  for (const { line, cells } of rows) {
    if (line <= header.line || cells?.some(readText) === false) continue;
    const read = cells ? readProductRow(cells, layout) : fail({ code: 'unbalanced-quotes' });
    if (read.ok) {
      const entry = { line, product: read.value };
      const earlier = entries.get(read.value.code);
      if (earlier) earlier.push(entry);
      else entries.set(read.value.code, [entry]);
    } else if (!cells || !looksLikeHeader(cells)) {
      rejected.push({ line, ...read.error });
    } else if (joined(cells) !== joined(header.headings)) {
      return fail({ code: 'second-header', value: String(line) });
    }
  }

  const products: Product[] = [];
  for (const [first, ...repeats] of entries.values()) {
    const different = repeats.find(
      ({ product }) => JSON.stringify(product) !== JSON.stringify(first.product),
    );
    if (different) rejected.push({ line: first.line, code: 'conflicting', value: String(different.line) });
    else products.push(first.product);
    for (const { line } of repeats) {
      rejected.push({ line, code: different ? 'conflicting' : 'repeated', value: String(first.line) });
    }
  }
  rejected.sort((a, b) => a.line - b.line);
  if (products.length > 0) return ok({ products, rejected });
  return fail(rejected.length > 0 ? { code: 'all-rejected', rejected } : { code: 'no-rows' });
}
