import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import type { CountryCode } from '../../core/country-code';
import type { italian } from './it';
import { languageOf, LOCALES, type Language, FIRST_LANGUAGE } from '../../core/wording/languages';
import { loadTexts, textsFor } from './texts';

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'app';
    resources: typeof italian;
  }
}

const STORED = 'banco-language';

/** The country whose words a language takes when it is loaded. */
let wordedFor: CountryCode = 'it';

const preferred = (): Language | undefined => languageOf(localStorage.getItem(STORED) ?? navigator.language);

export const currentLanguage = (): Language => languageOf(i18next.language ?? '') ?? 'it';

/** For Italian legal terms, which are worded in these two languages only. */
export const italianOrEnglish = (): 'it' | 'en' => (currentLanguage() === 'it' ? 'it' : 'en');

export async function setLanguage(language: Language): Promise<void> {
  await loadTexts(language);
  addTexts();
  localStorage.setItem(STORED, language);
  await i18next.changeLanguage(LOCALES[language]);
}

/** Takes the country's language, unless the user or the computer has asked for one. */
export async function proposeLanguageOf(country: CountryCode): Promise<void> {
  if (!preferred()) await setLanguage(FIRST_LANGUAGE[country]);
}

function addTexts(): void {
  for (const [language, namespaces] of Object.entries(textsFor(wordedFor))) {
    for (const [namespace, texts] of Object.entries(namespaces))
      i18next.addResourceBundle(language, namespace, texts);
  }
}

/** From now on every text is in this country's words, so that no screen need know which it is. */
export function wordFor(country: CountryCode): void {
  if (country === wordedFor) return;
  wordedFor = country;
  addTexts();
}

export async function startTranslating(): Promise<void> {
  i18next.on('languageChanged', (language) => (document.documentElement.lang = language));
  const language = preferred() ?? 'en';
  await loadTexts(language);
  await i18next.use(initReactI18next).init({
    lng: LOCALES[language],
    resources: textsFor(wordedFor),
    react: { bindI18nStore: 'added' },
    defaultNS: 'app',
    // React escapes what it shows.
    interpolation: { escapeValue: false },
  });
}
