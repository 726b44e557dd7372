import { useTranslation } from 'react-i18next';
import { dayOf, type CalendarDate, type Instant } from '../../core/calendar';
import { formatDate } from '../../core/wording/phrasing';

export interface Format {
  formatMoney(cents: number): string;
  /** Without the sign, as it is typed. */
  formatAmount(cents: number): string;
  formatDate(date: CalendarDate): string;
  /** The wall clock of the place where it happened, whatever this machine's zone. */
  formatInstant(instant: Instant): string;
}

function formatIn(language: string): Format {
  const euros = new Intl.NumberFormat(language, { style: 'currency', currency: 'EUR' });
  const amounts = new Intl.NumberFormat(language, { minimumFractionDigits: 2, useGrouping: false });
  return {
    formatMoney: (cents) => euros.format(cents / 100),
    formatAmount: (cents) => amounts.format(cents / 100),
    formatDate,
    formatInstant: (instant) => `${formatDate(dayOf(instant))} ${instant.slice(11, 16)}`,
  };
}

/** `Intl`'s formatters are slow to make, and each row of a list asks for them. */
const FORMATS = new Map<string, Format>();

function formatFor(language: string): Format {
  const format = FORMATS.get(language) ?? formatIn(language);
  FORMATS.set(language, format);
  return format;
}

export function useFormat(): Format {
  const { language } = useTranslation().i18n;
  return formatFor(language);
}
