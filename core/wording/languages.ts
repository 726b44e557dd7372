import type { CountryCode } from '../country-code';

export const LANGUAGES = { it: 'Italiano', en: 'English', fr: 'Français', nl: 'Nederlands' } as const;

export type Language = keyof typeof LANGUAGES;

/** How each language writes numbers and money. */
export const LOCALES: Record<Language, string> = { it: 'it', en: 'en', fr: 'fr-BE', nl: 'nl-BE' };

/** The language of a tag such as `nl-BE`, if Banco has it. */
export const languageOf = (tag: string): Language | undefined =>
  (Object.keys(LANGUAGES) as Language[]).find((language) => language === tag.split('-')[0]?.toLowerCase());

/** Also for somebody whose computer speaks none of Banco's languages: in Belgium, most likely German. */
export const FIRST_LANGUAGE: Record<CountryCode, Language> = { it: 'it', be: 'fr' };
