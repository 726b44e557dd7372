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

/** The same only if the pack accounts for every word: one left over may be what tells two medicines apart. */
export function likenessToWords(words: string, product: Product): Likeness {
  const worded = medicineWorded(words, product);
  const likeness = likenessOf(worded, medicineOf(product));
  const { name, pack, form, groupName, ingredient } = product;
  const known = [name, pack, form, groupName, ingredient, ...worded.substances.map((each) => each.name)];
  const accounted = new Set(speltWords(known.join(' ')).map(({ spelt }) => spelt));
  const isLeftOver = ({ written, spelt }: { written: string; spelt: string }): boolean =>
    written.length >= SHORTEST_TELLING &&
    !/\d/.test(written) &&
    !accounted.has(spelt) &&
    !isPlainForm(written);
  // `TRIATEC HCT` has a word that `Triatec` lacks, and the other way round.
  const namesOther = medicineIn(words).substances.length === 0 && !isBrandOf(words, name);
  return likeness === 'same' && (namesOther || speltWords(words).some(isLeftOver)) ? 'akin' : likeness;
}

const brandIn = (text: string): string =>
  /^\D*/
    .exec(
      wordsOf(text)
        .filter((word) => !isPlainForm(word))
        .join(' '),
    )?.[0]
    .trim() ?? '';

const isBrandOf = (words: string, name: string): boolean => brandIn(words) === brandIn(name);
