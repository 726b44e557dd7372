import { currentLanguage } from '../locales/i18n';

/** French sets a narrow no-break space before it. */
export const colon = (): string => (currentLanguage() === 'fr' ? '\u202f: ' : ': ');

/** A caption and what it introduces, or the caption alone where there is nothing. */
export const captioned = (caption: string, value: string | null | undefined): string =>
  value ? caption + colon() + value : caption;
