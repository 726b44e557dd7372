import type { CountryCode } from '../country-code';
import { validation as enValidation } from './en/validation';
import * as en from './en/verdict';
import { validation as frValidation } from './fr/validation';
import * as fr from './fr/verdict';
import { validation as itValidation } from './it/validation';
import * as it from './it/verdict';
import type { Language } from './languages';
import { validation as nlValidation } from './nl/validation';
import * as nl from './nl/verdict';
import { reworded } from './translation';

/** The texts of the counter's verdict, in one language and one country's terms. */
export type Words = typeof it.verdict & { language: Language; issues: typeof itValidation.messages };

function inEachCountry(
  language: Language,
  { verdict, inBelgium }: typeof it,
  { messages }: typeof itValidation,
): Record<CountryCode, Words> {
  const words = { ...verdict, language, issues: messages };
  return { it: words, be: reworded(words, inBelgium) as Words };
}

export const WORDS: Record<Language, Record<CountryCode, Words>> = {
  it: inEachCountry('it', it, itValidation),
  en: inEachCountry('en', en, enValidation),
  fr: inEachCountry('fr', fr, frValidation),
  nl: inEachCountry('nl', nl, nlValidation),
};
