import type { Product } from '../catalog/product';
import { readForm } from '../medicines/form';
import { likenessOf, type Likeness } from '../medicines/likeness';
import { medicineIn, medicineOf, type Medicine } from '../medicines/medicine';
import { readBareStrength } from '../medicines/strength';
import { speltWords } from '../medicines/substances/substance-key';
import { wordsOf } from '../text/words';
import { productLabel } from './product-label';

// A medicine that is prescribed in words, against a pack.

/** Whether the words are just the pack's own name and description, or its group's name. */
export const wordsAreOf = (words: string, product: Product): boolean =>
  [productLabel(product), product.groupName].some(
    (text) => text && wordsOf(text).join() === wordsOf(words).join(),
  );

/** Words that name no substance, but the pack's brand, stand for the pack's substances. */
export function medicineWorded(words: string, product: Product): Medicine {
  const read = medicineIn(words);
  const worded = { ...read, strength: read.strength ?? readBareStrength(words) };
  const [brand] = wordsOf(product.name);
  const isByBrand = worded.substances.length === 0 && brand !== undefined && brand === wordsOf(words)[0];
  return isByBrand ? { ...worded, substances: medicineOf(product).substances } : worded;
}

/** Units and counts are shorter. */
const SHORTEST_TELLING = 4;

const isPlainForm = (word: string): boolean =>
  ['tablet', 'capsule', 'sachet'].includes(readForm(word)?.kind ?? '');

/** A name up to its strength: `TRIATEC HCT`. */
const brandIn = (text: string): string =>
  wordsOf(text)
    .filter((word) => !isPlainForm(word))
    .join(' ')
    .replace(/ ?\d.*/, '');

function hasWordLeftOver(words: string, worded: Medicine, product: Product): boolean {
  const { name, pack, form, groupName, ingredient } = product;
  const known = [name, pack, form, groupName, ingredient, ...worded.substances.map((each) => each.name)];
  const accounted = new Set(speltWords(known.join(' ')).map(({ spelt }) => spelt));
  return speltWords(words).some(
    ({ written, spelt }) =>
      written.length >= SHORTEST_TELLING &&
      !/\d/.test(written) &&
      !accounted.has(spelt) &&
      !isPlainForm(written),
  );
}

/** The same only if the pack accounts for every word: one left over may be what tells two medicines apart. */
export function likenessToWords(words: string, product: Product): Likeness {
  const [worded, pack] = [medicineWorded(words, product), medicineOf(product)];
  const isByBrand = medicineIn(words).substances.length === 0;
  // A brand may be slow-release without saying so, or may come both ways.
  const isImplied = isByBrand && worded.variant === '' && pack.variant !== '';
  const form = worded.form && { ...worded.form, slow: pack.form?.slow ?? false };
  const likeness = likenessOf(isImplied ? { ...worded, form, variant: pack.variant } : worded, pack);
  const isDoubtful =
    isImplied ||
    (isByBrand && brandIn(words) !== brandIn(product.name)) ||
    hasWordLeftOver(words, worded, product);
  return likeness === 'same' && isDoubtful ? 'akin' : likeness;
}
