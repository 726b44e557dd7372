import type { CalendarDate } from '../calendar';
import type { CatalogSummary } from './catalog';
import { Knowledge } from './knowledge';
import { mergeLists } from './merge-lists';
import type { Product } from './product';
import { LIST_KINDS, summarizeList, type ProductList } from './product-list';
import { shortageInForce, type Shortage } from './shortage';

const priceOrLast = ({ priceCents }: Product): number => priceCents ?? Number.MAX_SAFE_INTEGER;

/** At one price, a pack of the Lista di trasparenza is the safer offer: its difference is known. */
const unlisted = ({ referencePriceCents }: Product): number => Number(referencePriceCents === null);

const cheapestFirst = (a: Product, b: Product): number =>
  priceOrLast(a) - priceOrLast(b) ||
  unlisted(a) - unlisted(b) ||
  a.name.localeCompare(b.name, 'it') ||
  a.code.localeCompare(b.code);

/** Look-ups by code and by group over a fixed set of lists. They need no search index. */
export class MergedCatalog {
  readonly summary: CatalogSummary;
  readonly knowledge: Knowledge;
  private readonly byCode: Map<string, Product>;
  /** Null for a GTIN that several packs claim: the pharmacist is then asked. */
  private readonly byGtin = new Map<string, Product | null>();
  private readonly byGroup = new Map<string, Product[]>();
  private readonly shortagesByCode = new Map<string, Shortage[]>();

  constructor(lists: readonly ProductList[]) {
    this.byCode = mergeLists(lists);
    this.knowledge = new Knowledge(lists, () => this.products());
    for (const product of this.byCode.values()) {
      for (const gtin of product.gtins ?? []) this.byGtin.set(gtin, this.byGtin.has(gtin) ? null : product);
      if (product.group === null) continue;
      const members = this.byGroup.get(product.group);
      if (members) members.push(product);
      else this.byGroup.set(product.group, [product]);
    }
    for (const shortage of lists.flatMap(({ shortages = [] }) => shortages)) {
      this.shortagesByCode.set(shortage.code, [...(this.shortagesByCode.get(shortage.code) ?? []), shortage]);
    }
    this.summary = {
      packs: this.byCode.size,
      lists: LIST_KINDS.flatMap((kind) => lists.filter((list) => list.kind === kind).map(summarizeList)),
    };
  }

  products(): Product[] {
    return [...this.byCode.values()];
  }

  find(code: string): Product | null {
    const product = this.byCode.get(code) ?? this.byGtin.get(code);
    return product ? this.knowledge.withBorrowedAtc(product) : null;
  }

  shortages(codes: readonly string[], today: CalendarDate): Record<string, Shortage> {
    const inForce = codes.flatMap(
      (code) => shortageInForce(this.shortagesByCode.get(code) ?? [], today) ?? [],
    );
    return Object.fromEntries(inForce.map((shortage) => [shortage.code, shortage]));
  }

  equivalents(group: string): Product[] {
    return (this.byGroup.get(group) ?? [])
      .map((each) => this.knowledge.withBorrowedAtc(each))
      .sort(cheapestFirst);
  }
}
