import type { CalendarDate } from '../calendar';
import type { Language } from './languages';

/** In one pass, so that a value which looks like a placeholder stays as it is. */
export const fill = (text: string, values: Readonly<Record<string, string | number | undefined>>): string =>
  text.replace(/{{(\w+)}}/g, (_, name: string) => String(values[name] ?? ''));

/** French sets a narrow no-break space before it. */
export const colonIn = (language: Language): string => (language === 'fr' ? '\u202f: ' : ': ');

/** Day first in every language, so that a date reads the same to each colleague at one counter. */
export const formatDate = (date: CalendarDate): string => date.split('-').reverse().join('/');
