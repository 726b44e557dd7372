import { fold } from '../fold';

/** An ATC code or its start, a number, or a word. `5mg` is two terms and `C08CA01` is one. */
const TERM = /\b[abcdghjlmnprsv]\d\d(?:[a-z]{1,2}\d{0,2})?\b|\d+(?:\.\d+)?|[a-z]+|%/g;

/** The same for a product's text and for what is typed, so `2,5` meets `2.5` and `25000` meets `25.000`. */
export function termsOf(text: string): string[] {
  const plain = fold(text)
    .replace(/(?<![\d,.])[1-9]\d{0,2}(\.\d{3})+(?!\d)/g, (number) => number.replaceAll('.', ''))
    .replace(/(?<=\d),(?=\d)/g, '.')
    // Or the micro sign would be dropped, and leave grams.
    .replace(/μg/g, 'mcg')
    // Scanners send an AIC with an A in front.
    .replace(/\ba(?=\d{3})/g, '');
  return plain.match(TERM) ?? [];
}

export const isNumber = (term: string): boolean => /^\d/.test(term);

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** The word with one letter dropped, added, changed or swapped with the next. */
export function oneSlipFrom(word: string): Set<string> {
  const slips = new Set<string>();
  for (let at = 0; at < word.length; at++) {
    const head = word.slice(0, at);
    const tail = word.slice(at + 1);
    slips.add(head + tail).add(head + tail.charAt(0) + word.charAt(at) + tail.slice(1));
    for (const letter of LETTERS) slips.add(head + letter + tail).add(head + letter + word.slice(at));
  }
  return slips;
}
