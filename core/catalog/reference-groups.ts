import type { Product } from './product';
import type { ProductList } from './product-list';

/** The groups that have a reference price, each with the note that all its listed packs bear, if there is one. */
export type ReferenceGroups = ReadonlyMap<string, { note: string | null }>;

export function referenceGroups(lists: readonly ProductList[]): ReferenceGroups {
  const listed = lists.find(({ kind }) => kind === 'trasparenza')?.products ?? [];
  const notes = new Map<string | null, string | null>();
  for (const { group, note } of listed)
    notes.set(group, !notes.has(group) || notes.get(group) === note ? note : null);
  return new Map(
    listed.flatMap(({ group, referencePriceCents }) =>
      group === null || referencePriceCents === null ? [] : [[group, { note: notes.get(group) ?? null }]],
    ),
  );
}

/** A pack that is newer than the Lista di trasparenza may cost the patient a difference, which cannot be worked out. */
export function withGroupReference(product: Product, groups: ReferenceGroups): Product {
  const group = product.referencePriceCents === null && product.group !== null && groups.get(product.group);
  return group ? { ...product, referenceUnknown: true, note: product.note ?? group.note } : product;
}
