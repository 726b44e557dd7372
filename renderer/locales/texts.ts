import type { CountryCode } from '../../core/countries/country-code';
import { english } from './en';
import { belgium as englishInBelgium } from './en/belgium';
import { italian } from './it';
import { belgium as italianInBelgium } from './it/belgium';

interface Tree {
  [key: string]: string | Tree | undefined;
}

/** By language: its texts, which are worded for Italy, and what each other country words otherwise. */
const TEXTS = {
  it: { base: italian, be: italianInBelgium },
  en: { base: english, be: englishInBelgium },
};

function reworded(base: Tree, changes: Tree): Tree {
  const changed = Object.entries(changes).map(([key, change]) => {
    const before = base[key];
    return [
      key,
      typeof change === 'object' && typeof before === 'object' ? reworded(before, change) : change,
    ];
  });
  return { ...base, ...(Object.fromEntries(changed) as Tree) };
}

/** By language, then by namespace. */
export const textsFor = (country: CountryCode): Record<string, Record<string, Tree>> =>
  Object.fromEntries(
    Object.entries(TEXTS).map(([language, texts]) => [
      language,
      reworded(texts.base, country === 'it' ? {} : texts[country]) as Record<string, Tree>,
    ]),
  );
