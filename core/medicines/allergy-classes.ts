import type { Allergy } from './allergy';
import { wordsOf } from '../text/words';

/** The ATC classes that have a name in every language. */
export type NamedClass =
  | 'J01C'
  | 'J01D'
  | 'J01FA'
  | 'J01M'
  | 'J01E'
  | 'J01A'
  | 'M01A'
  | 'M02AA'
  | 'N02BA'
  | 'B01AC06'
  | 'N02A'
  | 'C09A'
  | 'C09B'
  | 'C10AA'
  | 'C10B';

/**
 * The classes that are offered by name. `said` is how people write one, in either language: taken for an
 * ingredient, "penicillina" would let amoxicillin through. `also` holds members that ATC files elsewhere.
 */
export const COMMON_CLASSES: { atc: NamedClass; said: RegExp; also?: NamedClass[] }[] = [
  { atc: 'J01C', said: /^penicillin[aes]?$/ },
  { atc: 'M01A', said: /^(fans|nsaids?|anti ?infiammatori)$/, also: ['M02AA', 'N02BA', 'B01AC06'] },
  { atc: 'J01D', said: /^ce(f|ph)alosporin[aes]?$/ },
  { atc: 'J01FA', said: /^macrolid(i|es?)$/ },
  { atc: 'J01M', said: /^(fluoro)?(ch|qu)inolon(i|ici|es?)$/ },
  { atc: 'J01E', said: /^(sulfamidic[io]|sulfonamides?)$/ },
  { atc: 'J01A', said: /^tetrac(icline|yclines)$/ },
  { atc: 'N02BA', said: /^(salicilati|salicylates?|aspirina?|asa)$/, also: ['B01AC06'] },
  { atc: 'N02A', said: /^(oppioidi|oppiacei|opioids?)$/ },
  { atc: 'C09A', said: /^ace (inibitor[ei]|inhibitors?)$/, also: ['C09B'] },
  { atc: 'C10AA', said: /^statin[aes]?$/, also: ['C10B'] },
];

const ATC = /^[ABCDGHJLMNPRSV]\d\d(?:[A-Z](?:[A-Z](?:\d\d)?)?)?$/;

/** A class by its name or ATC code, or else ingredients. A list is split, since each is checked alone. */
export function readAllergies(typed: string, nameOf: Record<NamedClass, string>): Allergy[] {
  const names = new Set(typed.split(/[,;/+]/).map((part) => part.trim()));
  return [...names].flatMap((name): Allergy[] => {
    const words = wordsOf(name).join(' ');
    const code = name.toUpperCase();
    const common = COMMON_CLASSES.find(
      ({ atc, said }) => said.test(words) || wordsOf(nameOf[atc]).join(' ') === words,
    );
    if (common)
      return [common.atc, ...(common.also ?? [])].map((atc) => ({ kind: 'class', atc, name: nameOf[atc] }));
    if (ATC.test(code)) {
      const named = COMMON_CLASSES.find(({ atc }) => atc === code);
      return [{ kind: 'class', atc: code, name: named ? nameOf[named.atc] : code }];
    }
    return words === '' ? [] : [{ kind: 'ingredient', name }];
  });
}
