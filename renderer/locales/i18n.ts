import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import { english } from './en';
import { italian } from './it';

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

export async function startTranslating(): Promise<void> {
  i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  const wanted = localStorage.getItem(STORED) ?? navigator.language;
  await i18next.use(initReactI18next).init({
    lng: wanted.startsWith('it') ? 'it' : 'en',
    resources: { it: italian, en: english },
    defaultNS: 'app',
    // React escapes what it shows.
    interpolation: { escapeValue: false },
  });
}
