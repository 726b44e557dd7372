import { currentLanguage } from '../locales/i18n';
import { colonIn } from '../../core/wording/phrasing';

export const colon = (): string => colonIn(currentLanguage());

/** A caption and what it introduces, or the caption alone where there is nothing. */
export const captioned = (caption: string, value: string | null | undefined): string =>
  value ? caption + colon() + value : caption;
