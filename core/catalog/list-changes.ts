import type { ListSummary } from './catalog';
import type { Product } from './product';
import { summarizeList, type ProductList } from './product-list';

export interface PriceChange {
  before: Product;
  after: Product;
}

/** What a list would change in the installed one of its kind. */
export interface ListChanges {
  /** Null at the first import. */
  replaces: ListSummary | null;
  /** Both have a date, and the new list's is the earlier. */
  older: boolean;
  added: Product[];
  removed: Product[];
  /** In price or in reference price. */
  repriced: PriceChange[];
}

export function compareLists(present: ProductList | null, next: ProductList): ListChanges {
  const remaining = new Map(present?.products.map((product) => [product.code, product]));
  const added: Product[] = [];
  const repriced: PriceChange[] = [];
  for (const after of next.products) {
    const before = remaining.get(after.code);
    remaining.delete(after.code);
    if (!before) added.push(after);
    else if (
      before.priceCents !== after.priceCents ||
      before.referencePriceCents !== after.referencePriceCents
    ) {
      repriced.push({ before, after });
    }
  }
  return {
    replaces: present && summarizeList(present),
    older: Boolean(present?.listDate && next.listDate && next.listDate < present.listDate),
    added,
    removed: [...remaining.values()],
    repriced,
  };
}
