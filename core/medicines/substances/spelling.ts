import { remembered } from '../../remembered';

/**
 * Italian, French, Dutch and English write one international name in ways that differ by rule. These rules, in this
 * order, bring `idroclorotiazide`, `hydrochlorothiazide` and `hydrochloorthiazide` to one form.
 */
const RULES: readonly (readonly [RegExp, string])[] = [
  [/ique$/, 'ico'],
  [/ph/g, 'f'],
  [/h/g, ''],
  [/qu|k/g, 'c'],
  [/ij|[jy]/g, 'i'],
  [/w/g, 'v'],
  [/[xz]/g, 's'],
  [/[ao]e(?!$)/g, 'e'],
  [/ou/g, 'u'],
  [/ct/g, 't'],
  [/mf/g, 'nf'],
  [/solf/g, 'sulf'],
  [/(.)\1+/g, '$1'],
  [/desos/g, 'deos'],
  // Dutch drops the vowel that joins `chloro` to what follows.
  [/cloro(?=[^aeiou])/g, 'clor'],
  // Dutch ends an acid's name in `zuur`. An acid and its anion are one substance: `valproico`, `valproato`.
  [/(?<=^folin|^nicotin)esur$/, 'at'],
  [/(?<=...)(ine|ium|e)?sur$/, 'at'],
  [/(?<=...)ic[oa]?$/, 'at'],
  [/(?<=...)i?um$|(?<=...)[aeiou]+$/, ''],
];

/** Numerals tell `fattore VII` from `fattore VIII`, and must not be folded. */
const NUMERAL = /^([ivx]+|.*\d.*)$/;

/** Takes a word in lower case, without accents. */
export const spell = remembered((word): string =>
  NUMERAL.test(word) ? word : RULES.reduce((text, [pattern, to]) => text.replace(pattern, to), word),
);
