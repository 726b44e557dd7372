import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import type { CountryCode } from '../../core/countries/country-code';
import type { italian } from './it';
import { textsFor } from './texts';

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'app';
    resources: typeof italian;
  }
}

export const LANGUAGES = { it: 'Italiano', en: 'English' } as const;

export type Language = keyof typeof LANGUAGES;

const STORED = 'banco-language';

export const currentLanguage = (): Language => (i18next.language === 'en' ? 'en' : 'it');

export async function setLanguage(language: Language): Promise<void> {
  localStorage.setItem(STORED, language);
  await i18next.changeLanguage(language);
}

/** From now on every text is in this country's words, so that no screen need know which it is. */
export function wordFor(country: CountryCode): void {
  for (const [language, namespaces] of Object.entries(textsFor(country))) {
    for (const [namespace, texts] of Object.entries(namespaces))
      i18next.addResourceBundle(language, namespace, texts);
  }
}

export async function startTranslating(): Promise<void> {
  i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  const wanted = localStorage.getItem(STORED) ?? navigator.language;
  await i18next.use(initReactI18next).init({
    lng: wanted.startsWith('it') ? 'it' : 'en',
    resources: textsFor('it'),
    react: { bindI18nStore: 'added' },
    defaultNS: 'app',
    // React escapes what it shows.
    interpolation: { escapeValue: false },
  });
}
