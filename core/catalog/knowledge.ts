import { PackNames, type NamedMedicine } from '../medicines/allergies/pack-names';
import { InteractionIndex } from '../medicines/interactions/interaction-index';
import { INTERACTION_LEVELS, type InteractionLevel } from '../medicines/interactions/interaction-list';
import { AtcLender } from '../medicines/borrowed-atc';
import type { Medicine } from '../medicines/medicine';
import type { InteractionAnswer } from './catalog';
import type { Product } from './product';
import type { ProductList } from './product-list';

function interactionIndexOf(lists: readonly ProductList[]): InteractionIndex | null {
  const { interactions } = lists.find(({ kind }) => kind === 'interactions') ?? {};
  const memberships = interactions?.needsClasses ? lists.flatMap((list) => list.memberships ?? []) : [];
  return interactions ? new InteractionIndex(interactions, memberships) : null;
}

const lacksClasses = (lists: readonly ProductList[]): boolean =>
  lists.some(({ interactions }) => interactions?.needsClasses) &&
  !lists.some(({ memberships }) => memberships);

/** How far the lists of interactions would serve the counter. */
export interface InteractionReach {
  /** Null when there are only classes. */
  source: string | null;
  /** The other of the thesaurus's two files. */
  lacks: 'classes' | 'pairs' | null;
  /** Of the pairs, by their gravest level. */
  counts: Record<InteractionLevel, number>;
  /** Sides that are no known substance, class or ATC code. */
  unmatched: string[];
}

export function reachOf(lists: readonly ProductList[]): InteractionReach {
  const {
    source = null,
    pairs = [],
    needsClasses,
  } = lists.find(({ interactions }) => interactions)?.interactions ?? {};
  const counts = { contraindicated: 0, 'not-recommended': 0, precaution: 0, 'take-into-account': 0 };
  for (const { gradings } of pairs) {
    const gravest = INTERACTION_LEVELS.find((level) => gradings.some((each) => each.level === level));
    if (gravest) counts[gravest]++;
  }
  const lacks = lacksClasses(lists) ? 'classes' : needsClasses === undefined ? 'pairs' : null;
  return { source, lacks, counts, unmatched: interactionIndexOf(lists)?.unmatched ?? [] };
}

/** What some lists say of medicines, beyond their packs. Each index is built at its first use. */
export class Knowledge {
  private names: PackNames | undefined;
  private lender: AtcLender | undefined;
  private index: InteractionIndex | null | undefined;

  constructor(
    private readonly lists: readonly ProductList[],
    private readonly products: () => Product[],
  ) {}

  /** Builds the indexes now, so that the first scan does not wait for them. */
  prepare(): void {
    this.named([]);
    this.interactions([], 0);
  }

  /** The register is too large to ask, and gives each of its packs a code. */
  withBorrowedAtc(product: Product): Product {
    if (product.atc !== null) return product;
    this.lender ??= new AtcLender(
      this.lists.flatMap(({ kind, products }) => (kind === 'confezioni' ? [] : products)),
    );
    const borrowedAtc = this.lender.atcFor(product);
    return borrowedAtc === null ? product : { ...product, borrowedAtc };
  }

  named(words: readonly string[]): NamedMedicine[] {
    return (this.names ??= new PackNames(this.products())).find(words);
  }

  interactions(medicines: readonly Medicine[], handedOver: number): InteractionAnswer | null {
    const list = this.lists.find(({ kind }) => kind === 'interactions');
    this.index ??= interactionIndexOf(this.lists);
    if (!list?.interactions || !this.index) return null;
    const report = this.index.check(medicines, handedOver);
    const { source } = list.interactions;
    return {
      ...report,
      source,
      edition: list.listDate,
      lacksClasses: lacksClasses(this.lists),
      unmatched: this.index.unmatched,
    };
  }
}
