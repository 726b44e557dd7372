import { PackNames, type NamedMedicine } from '../medicines/allergies/pack-names';
import { InteractionIndex } from '../medicines/interactions/interaction-index';
import type { Medicine } from '../medicines/medicine';
import type { InteractionAnswer } from './catalog';
import type { Product } from './product';
import type { ProductList } from './product-list';

export function interactionIndexOf(lists: readonly ProductList[]): InteractionIndex | null {
  const { interactions } = lists.find(({ kind }) => kind === 'interactions') ?? {};
  const memberships = interactions?.needsClasses ? lists.flatMap((list) => list.memberships ?? []) : [];
  return interactions ? new InteractionIndex(interactions, memberships) : null;
}

/** What some lists say of medicines, beyond their packs. Each index is built at its first use. */
export class Knowledge {
  private names: PackNames | undefined;
  private index: InteractionIndex | null | undefined;

  constructor(
    private readonly lists: readonly ProductList[],
    private readonly products: () => Product[],
  ) {}

  named(words: readonly string[]): NamedMedicine[] {
    return (this.names ??= new PackNames(this.products())).find(words);
  }

  interactions(medicines: readonly Medicine[], handedOver: number): InteractionAnswer | null {
    const list = this.lists.find(({ kind }) => kind === 'interactions');
    this.index ??= interactionIndexOf(this.lists);
    if (!list?.interactions || !this.index) return null;
    const { source, needsClasses } = list.interactions;
    const lacksClasses = needsClasses && !this.lists.some(({ memberships }) => memberships);
    return { ...this.index.check(medicines, handedOver), source, edition: list.listDate, lacksClasses };
  }
}
