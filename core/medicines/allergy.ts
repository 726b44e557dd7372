import type { Product } from '../catalog/product';
import { beginsWordsOf } from '../text/words';

/** To an ingredient, by its name, or to a class, by the start of its ATC code. */
export type Allergy = { kind: 'ingredient'; name: string } | { kind: 'class'; atc: string; name: string };

/** Null when the lists do not say enough of the product to tell. */
export function provokes(product: Product, allergy: Allergy): boolean | null {
  if (allergy.kind === 'class') return product.atc === null ? null : product.atc.startsWith(allergy.atc);
  const names = [product.ingredient, product.name, ...Object.values(product.names ?? {})];
  if (beginsWordsOf(allergy.name, names.join(' '))) return true;
  // "Amlodipina besilato" is an allergy to "Amlodipina" too, and a combination to each of its parts.
  const parts = product.ingredient?.split(/[/+,]/).filter((part) => part.trim() !== '');
  return parts ? parts.some((part) => beginsWordsOf(part, allergy.name)) : null;
}
