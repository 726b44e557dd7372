import { wordsOf } from '../../text/words';
import { FILLERS, METAL_OF, SALTS } from './salts';
import { spell } from './spelling';

const SODIUM = spell('sodio');
const METALS = [...new Set(METAL_OF.values())];

/** The French article of `hydroxyde d'aluminium`. A `d` that stands alone is part of a name. */
const ELISION = /\b[dl]['’]/gi;

/** A word as it was written, and as it is compared. */
export interface Word {
  written: string;
  spelt: string;
}

export const speltWords = (text: string): Word[] =>
  wordsOf(text.replace(ELISION, ' '))
    .map((written) => ({ written, spelt: spell(written) }))
    .filter(({ spelt }) => !FILLERS.has(spelt));

export const isSalt = ({ spelt }: Word): boolean => SALTS.has(spelt) || METAL_OF.has(spelt);

export const isSodium = ({ spelt }: Word): boolean => METAL_OF.get(spelt) === SODIUM;

export const keyOfWords = (words: readonly Word[]): string =>
  [...new Set(words.map(({ spelt }) => spelt))].sort().join(' ');

/** Of words that are all salts: the metal, or for sodium the whole salt, since its salts have nothing in common. */
export function keyOfMineral(words: readonly Word[]): string {
  const metal = METALS.find((each) => words.some(({ spelt }) => METAL_OF.get(spelt) === each));
  if (metal && metal !== SODIUM) return metal;
  const anions = words.filter(({ spelt }) => !METAL_OF.has(spelt));
  return [keyOfWords(anions).replace(/\bclorid\b/, 'clorur'), metal].filter(Boolean).join(' ');
}

/** One substance's name, without its salt, in a form that is the same in every language. */
export function keyOf(name: string): string {
  const words = speltWords(name);
  const active = words.filter((word) => !isSalt(word));
  return active.length > 0 ? keyOfWords(active) : keyOfMineral(words);
}
