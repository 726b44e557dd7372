import { calendarDate, daysInMonth, type CalendarDate } from '../calendar';

/** A two-digit year is the nearest one that is at most this far ahead. */
const YEARS_AHEAD = { past: 0, near: 30 };

function fullYear(year: string, today: CalendarDate, ahead: number): number {
  if (year.length === 4) return Number(year);
  const latest = Number(today.slice(0, 4)) + ahead;
  return latest - ((latest - Number(year)) % 100);
}

/** Reads a day-first date as people type it: `2/12/26`, `02122026`, `2-12-2026`, or ISO's `2026-12-02`. */
export function readTypedDate(
  text: string,
  today: CalendarDate,
  era: keyof typeof YEARS_AHEAD = 'near',
): CalendarDate | null {
  const typed = text.trim();
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(typed);
  if (iso) return calendarDate(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const [, day, month, year] =
    /^(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d{4}|\d\d)$/.exec(typed) ??
    /^(\d\d)(\d\d)(\d{4}|\d\d)$/.exec(typed) ??
    [];
  if (year === undefined) return null;
  return calendarDate(fullYear(year, today, YEARS_AHEAD[era]), Number(month), Number(day));
}

/** Packs print only month and year, which means the month's last day. */
export function readTypedExpiry(text: string, today: CalendarDate): CalendarDate | null {
  const monthFirst = text.trim().replace(/^(\d{4})[-/. ]+(\d\d)$/, '$2/$1');
  const [, month, year] =
    /^(\d\d?)[-/. ]+(\d{4}|\d\d)$/.exec(monthFirst) ?? /^(\d\d)(20\d\d)$/.exec(monthFirst) ?? [];
  if (year === undefined) return readTypedDate(text, today);
  const inFull = fullYear(year, today, YEARS_AHEAD.near);
  return calendarDate(inFull, Number(month), daysInMonth(inFull, Number(month)));
}
