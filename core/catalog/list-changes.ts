import type { ListSummary } from './catalog';
import type { InteractionReach } from './knowledge';
import type { Product } from './product';
import { isBelgian, summarizeList, type ProductList } from './product-list';
import type { Shortage } from './shortage';

export interface PriceChange {
  before: Product;
  after: Product;
}

/** More than anyone reads, and few enough to hand to the page without holding it up. */
const MAX_EXAMPLES = 1000;

/** What a list would change in the installed one of its kind. Each array holds only the first of its count. */
export interface ListChanges {
  /** Null at the first import. */
  replaces: ListSummary | null;
  /** Both have a date, and the new list's is the earlier. */
  older: boolean;
  added: Product[];
  removed: Product[];
  /** In price or in reference price. */
  repriced: PriceChange[];
  /** In both lists, and said otherwise: its shortages or, in a list that only describes packs, anything. */
  revised: Product[];
  counts: Record<'added' | 'removed' | 'repriced' | 'revised', number>;
  /** The new list's. */
  shortages: Shortage[];
  /** Only for a list of interactions or of their classes. */
  reach?: InteractionReach;
}

export function compareLists(present: ProductList | null, next: ProductList): ListChanges {
  const remaining = new Map(present?.products.map((product) => [product.code, product]));
  const added: Product[] = [];
  const repriced: PriceChange[] = [];
  const revised: Product[] = [];
  const [was, is] = [wordingIn(present), wordingIn(next)];
  for (const after of next.products) {
    const before = remaining.get(after.code);
    remaining.delete(after.code);
    if (!before) added.push(after);
    else if (
      before.priceCents !== after.priceCents ||
      before.referencePriceCents !== after.referencePriceCents
    ) {
      repriced.push({ before, after });
    } else if (was(before) !== is(after)) revised.push(after);
  }
  return {
    replaces: present && summarizeList(present),
    older: Boolean(present?.listDate && next.listDate && next.listDate < present.listDate),
    added: added.slice(0, MAX_EXAMPLES),
    removed: [...remaining.values()].slice(0, MAX_EXAMPLES),
    repriced: repriced.slice(0, MAX_EXAMPLES),
    revised: revised.slice(0, MAX_EXAMPLES),
    counts: {
      added: added.length,
      removed: remaining.size,
      repriced: repriced.length,
      revised: revised.length,
    },
    shortages: next.shortages ?? [],
  };
}

function wordingIn(list: ProductList | null): (product: Product) => string {
  if (list && (list.kind === 'confezioni' || isBelgian(list.kind)))
    return (product) => JSON.stringify(product);
  const byCode = new Map<string, string[]>();
  for (const shortage of list?.shortages ?? []) {
    byCode.set(shortage.code, [...(byCode.get(shortage.code) ?? []), JSON.stringify(shortage)]);
  }
  return ({ code }) => byCode.get(code)?.sort().join() ?? '';
}
