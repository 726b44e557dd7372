import { remembered } from '../../remembered';
import { knownSubstance, type KnownSubstance } from './atc-table';
import { METAL_OF, SALTS } from './salts';
import { spell } from './spelling';
import { isSalt, isSodium, keyOfMineral, keyOfWords, speltWords, type Word } from './substance-key';

/** An active substance. One that Banco's table lacks keeps its list's name, and has no ATC code. */
export interface Substance extends KnownSubstance {
  known: boolean;
}

export const SEPARATOR = /[/+;,&]|(?<!vitamin[ae]?)\s(?:e|ed|et|en|and|con|with)\s/i;
const BRACKETS = /\([^)]*\)|\[[^\]]*\]/g;
/** The one combination that lists call by a name of its own. */
const CO_TRIMOXAZOLE = /co-?trimo(x|ss)azol[eo]?/i;
const LONGEST_NAME = 6;

/** Shorter parts are found in brands by chance: `CALC-IODIE`. */
const SHORTEST_STEM = 5;

/** A salt that is in no table of ours still ends like one. */
const LIKE_A_SALT = /(at|ur)$/;

/** Beside a known substance, a shorter word is a letter, a number or a qualifier. */
const SHORTEST_UNKNOWN = 6;

const found = (key: string): Substance | undefined => {
  const entry = knownSubstance(key);
  return entry && { ...entry, known: true };
};

const unknownSubstance = (key: string, name: string): Substance => ({
  key,
  name,
  atcs: [],
  moiety: key,
  known: false,
});

/** The table's names are Italian, so the reader's own spelling stays where it is the whole name. */
const asWritten = (substance: Substance, words: readonly Word[]): Substance =>
  keyOfWords(words) === substance.key && !substance.name.startsWith('acido')
    ? { ...substance, name: words.map(({ written }) => written).join(' ') }
    : substance;

/** Dutch writes a substance and its salt as one word: `natriumvalproaat`, `metforminehydrochloride`. */
function unglued(word: Word): Word[] {
  if (knownSubstance(word.spelt) || isSalt(word)) return [word];
  const isSaltName = (spelt: string): boolean => SALTS.has(spelt) || METAL_OF.has(spelt);
  for (let at = SHORTEST_STEM; at <= word.written.length - SHORTEST_STEM; at++) {
    const parts = [word.written.slice(0, at), word.written.slice(at)].map((written) => ({
      written,
      spelt: spell(written),
    }));
    const salts = parts.filter(({ spelt }) => isSaltName(spelt));
    if (salts.length > 0 && parts.every(({ spelt }) => isSaltName(spelt) || knownSubstance(spelt)))
      return parts;
  }
  return [word];
}

/** The known substances among any words, longest names first, and the words that are left. */
export function substancesAmong(text: string): { substances: Substance[]; rest: Word[] } {
  const all = speltWords(text).flatMap(unglued);
  const words = all.filter((word) => !isSalt(word));
  const substances: Substance[] = [];
  const rest: Word[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_NAME, words.length - at);
    let match: Substance | undefined;
    while (length > 0 && !(match = found(keyOfWords(words.slice(at, at + length))))) length--;
    if (match) substances.push(asWritten(match, words.slice(at, at + length)));
    else rest.push(...words.slice(at, at + 1));
    at += length || 1;
  }
  // `CALCIO CARBONATO VITAMINA D3` begins with a whole mineral, and `calcio folinato` does not.
  const [first, second] = all;
  const leads = first && second && METAL_OF.has(first.spelt) && isSalt(second) && !isSodium(first);
  const mineral = words.length === 0 ? all : leads ? [first, second] : [];
  if (mineral.length > 0) {
    const key = keyOfMineral(mineral);
    substances.unshift(found(key) ?? unknownSubstance(key, text.trim()));
  }
  return { substances, rest };
}

/** What the register writes where it has no name. */
const NOT_AVAILABLE = /^\s*n\.? ?d\.?\s*$/i;

function substancesOfPart(part: string): Substance[] {
  if (NOT_AVAILABLE.test(part)) return [];
  const { substances, rest } = substancesAmong(part);
  if (substances.length === 0)
    return rest.length > 0 ? [unknownSubstance(keyOfWords(rest), part.trim())] : [];
  const others = rest.filter(({ spelt }) => spelt.length >= SHORTEST_UNKNOWN && !LIKE_A_SALT.test(spelt));
  return others.length === 0
    ? substances
    : [...substances, unknownSubstance(keyOfWords(others), others.map(({ written }) => written).join(' '))];
}

export const distinct = (substances: readonly Substance[]): Substance[] => [
  ...new Map(substances.map((each) => [each.key, each])).values(),
];

/** Where the strength begins, but not the `1A` of an interferon. */
const FIRST_NUMBER = /\s\(?\d(?![ab]\b).*/is;

/** The known substances that head a text or its parts, as in a group's name: `CALCIO CARBONATO+COLECALCIFEROLO 1G`. */
export const substancesHeading = (text: string): Substance[] =>
  distinct(
    text
      .split(SEPARATOR)
      .flatMap((part) => substancesAmong(part.replace(FIRST_NUMBER, '')).substances)
      .filter(({ known }) => known),
  );

/** The known substances anywhere in a name, or in a preparation's composition. */
export const substancesNamedIn = (text: string): Substance[] =>
  distinct([...substancesHeading(text), ...substancesAmong(text).substances.filter(({ known }) => known)]);

/** The substances of a list's ingredient: a combination split, salts and esters dropped. */
export const readSubstances = remembered((ingredient): readonly Substance[] => {
  // Brackets hold a remark, unless only a salt stands outside them: `sodium (valproate de)`.
  const outside = ingredient.replace(BRACKETS, ' ').replace(CO_TRIMOXAZOLE, 'sulfamethoxazol + trimethoprim');
  const text = speltWords(outside).every(isSalt) ? ingredient : outside;
  return distinct(text.split(SEPARATOR).flatMap(substancesOfPart));
});
