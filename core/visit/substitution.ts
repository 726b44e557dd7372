import type { Product } from '../catalog/product';
import { wordsOf } from '../text/words';
import type { Prescribed, Substitution } from './visit';

/** Long enough to tell ingredients apart, short enough to survive `AMOXICILLINA E AC. CLAV.`. */
const STEM = 7;

export const groupOf = (prescribed: Prescribed): string | null =>
  prescribed.kind === 'pack'
    ? prescribed.product.group
    : prescribed.kind === 'group'
      ? prescribed.group
      : null;

export const isSamePack = (prescribed: Prescribed, product: Product): boolean =>
  prescribed.kind === 'pack' && prescribed.product.code === product.code;

/** Whether the pack is the prescribed one or is known to be its equivalent. */
export const isEquivalent = (prescribed: Prescribed, product: Product): boolean =>
  isSamePack(prescribed, product) || (product.group !== null && groupOf(prescribed) === product.group);

/** Whether two prescribed medicines are the same or equivalent. */
export function isSameMedicine(a: Prescribed, b: Prescribed): boolean {
  if (b.kind === 'pack') return isEquivalent(a, b.product);
  return b.kind === 'group' ? groupOf(a) === b.group : a.kind === 'text' && a.name === b.name;
}

/** Lists spell one ingredient in several ways, so the ATC code speaks first. */
export function hasIngredientOf(a: Product, b: Product): boolean {
  if (a.atc !== null && a.atc === b.atc) return true;
  return (
    a.ingredient !== null &&
    b.ingredient !== null &&
    wordsOf(a.ingredient).join() === wordsOf(b.ingredient).join()
  );
}

/** A generic is named after its ingredient. No list marks them, so this only feeds a proposal. */
export function isGeneric(product: Product): boolean | null {
  if (product.ingredient === null) return null;
  const stems = new Set(wordsOf(product.ingredient).map((word) => word.slice(0, STEM)));
  return stems.has(wordsOf(product.name)[0]?.slice(0, STEM) ?? '');
}

/** Null when handing over the product is no substitution. The reason is null when the lists cannot tell. */
export function proposeSubstitution(prescribed: Prescribed, product: Product): Substitution | null {
  if (prescribed.kind === 'text' || isSamePack(prescribed, product)) return null;
  if (prescribed.kind === 'group') {
    return product.group === null || isEquivalent(prescribed, product)
      ? null
      : { type: 'equivalent', reason: null };
  }
  const from = isGeneric(prescribed.product);
  const to = isGeneric(product);
  if (from === null || to === null) return { type: 'equivalent', reason: null };
  if (to) return { type: 'equivalent', reason: from ? 'generic-to-generic' : 'brand-to-generic' };
  return { type: 'equivalent', reason: from ? 'patient-choice' : 'other' };
}
