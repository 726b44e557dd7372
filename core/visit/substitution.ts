import type { Product } from '../catalog/product';
import { isGeneric } from '../medicines/generic';
import { likenessOf, type Likeness } from '../medicines/likeness';
import { hasSameSubstances, medicineIn, medicineOf, type Medicine } from '../medicines/medicine';
import { likenessToWords, wordsAreOf } from './doctors-words';
import type { Prescribed, Substitution } from './visit';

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
  prescribed.kind === 'text'
    ? wordsAreOf(prescribed.name, product)
    : isSamePack(prescribed, product) || (product.group !== null && groupOf(prescribed) === product.group);

/** Whether two prescribed medicines are the same or equivalent. */
export function isSameMedicine(a: Prescribed, b: Prescribed): boolean {
  if (b.kind === 'pack') return isEquivalent(a, b.product);
  return b.kind === 'group' ? groupOf(a) === b.group : a.kind === 'text' && a.name === b.name;
}

/** What a prescribed medicine is, as far as its pack, its group's name or the doctor's words tell. */
export const medicinePrescribed = (prescribed: Prescribed): Medicine =>
  prescribed.kind === 'pack'
    ? medicineOf(prescribed.product)
    : medicineIn(prescribed.name, prescribed.kind === 'group');

export const likenessTo = (prescribed: Prescribed, product: Product): Likeness =>
  prescribed.kind === 'text'
    ? likenessToWords(prescribed.name, product)
    : likenessOf(medicinePrescribed(prescribed), medicineOf(product));

/** Whether the pack is known to be another strength, form or medicine. */
export const differsFrom = (prescribed: Prescribed, product: Product): boolean =>
  !isEquivalent(prescribed, product) &&
  !['same', 'akin', 'unknown'].includes(likenessTo(prescribed, product));

export const hasSubstancesOf = (a: Product, b: Product): boolean =>
  hasSameSubstances(medicineOf(a), medicineOf(b));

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
