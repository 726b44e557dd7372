import { calendarDate, type CalendarDate } from '../../calendar';
import { fold } from '../fold';

const MONTHS = ['gen', 'feb', 'mar', 'apr', 'mag', 'giu', 'lug', 'ago', 'set', 'ott', 'nov', 'dic'];

/** A date in figures is read day first, as AIFA writes it. */
const FORMS = [
  /(?<!\d)(?<year>20\d\d)(?<gap>[-_./ ]?)(?<month>\d\d)\k<gap>(?<day>\d\d)(?!\d)/g,
  /(?<!\d)(?<day>\d\d?)(?<gap>[-_./ ])(?<month>\d\d?)\k<gap>(?<year>20\d\d)(?!\d)/g,
  /(?<!\d)(?<day>\d\d?)[\W_o]*(?<month>[a-z]{3})[a-z]*[\W_]*(?<year>20\d\d)(?!\d)/g,
];

/** The one date in a heading or a file's name. Null when there is none, or more than one. */
export function dateIn(text: string): CalendarDate | null {
  const dates = new Set(
    FORMS.flatMap((form) => [...fold(text).matchAll(form)]).flatMap(({ groups = {} }) => {
      const { year, month = '', day } = groups;
      return calendarDate(Number(year), Number(month) || MONTHS.indexOf(month) + 1, Number(day)) ?? [];
    }),
  );
  const [date = null] = dates;
  return dates.size === 1 ? date : null;
}
