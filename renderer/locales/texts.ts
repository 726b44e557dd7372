import type { CountryCode } from '../../core/country-code';
import { english } from './en';
import { belgium as englishInBelgium } from './en/belgium';
import { italian } from './it';
import { belgium as italianInBelgium } from './it/belgium';
import type { Language } from '../../core/wording/languages';
import { type Tree, reworded } from '../../core/wording/translation';

/** A language's texts, which are worded for Italy, and what each other country words otherwise. */
type Texts = Record<'base' | Exclude<CountryCode, 'it'>, Tree>;

/** Each of these is a file of its own in the build, read only when its language is chosen. */
const LOADERS: Partial<Record<Language, () => Promise<Texts>>> = {
  fr: async () => ({ base: (await import('./fr')).french, be: (await import('./fr/belgium')).belgium }),
  nl: async () => ({ base: (await import('./nl')).dutch, be: (await import('./nl/belgium')).belgium }),
};

const loaded: Partial<Record<Language, Texts>> = {
  it: { base: italian, be: italianInBelgium },
  en: { base: english, be: englishInBelgium },
};

export async function loadTexts(language: Language): Promise<void> {
  const load = LOADERS[language];
  if (load) loaded[language] ??= await load();
}

/** French and Italian put whole millions in a plural form of their own, and i18next has no fallback for it. */
const withMillions = (texts: Tree): Tree =>
  Object.fromEntries(
    Object.entries(texts).flatMap(([key, text]): [string, Tree[string]][] => {
      if (typeof text === 'object') return [[key, withMillions(text)]];
      const keys = key.endsWith('_other') ? [key, key.replace(/other$/, 'many')] : [key];
      return keys.map((each) => [each, text]);
    }),
  );

/** By loaded language, then by namespace. */
export const textsFor = (country: CountryCode): Record<string, Record<string, Tree>> =>
  Object.fromEntries(
    Object.entries(loaded).map(([language, texts]) => [
      language,
      withMillions(reworded(texts.base, country === 'it' ? {} : texts[country])) as Record<string, Tree>,
    ]),
  );
