import { calendarDate, type CalendarDate } from '../../calendar';
import { fold } from '../fold';

/** How each month's name starts in Italian, English, French and Dutch. */
const MONTHS = [
  'gen jan',
  'feb fev',
  'mar maa mrt',
  'apr avr',
  'mag may mai mei',
  'giu jun juin',
  'lug jul juil',
  'ago aug aou',
  'set sep',
  'ott oct okt',
  'nov',
  'dic dec',
].map((starts) => starts.split(' '));

/** `1º` folds to `1o`. The months are spelt out so that the `o` of `15ottobre` is not taken for that one. */
const IN_WORDS = String.raw`(?<!\d)(?<day>\d\d?)[\W_]*(?:(?:o|er|st|nd|rd|th)[\W_]*)?(?<month>${MONTHS.flat().join('|')})[a-z]*[\W_]*(?<year>20\d\d)(?!\d)`;

/** A date in figures is read day first, as AIFA writes it. */
const FORMS = [
  /(?<!\d)(?<year>20\d\d)(?<gap>[-_./ ]?)(?<month>\d\d)\k<gap>(?<day>\d\d)(?!\d)/g,
  /(?<!\d)(?<day>\d\d?)(?<gap>[-_./ ])(?<month>\d\d?)\k<gap>(?<year>20\d\d)(?!\d)/g,
  new RegExp(IN_WORDS, 'g'),
];

/** The one date in a heading or a file's name. Null when there is none, or more than one. */
export function dateIn(text: string): CalendarDate | null {
  const dates = new Set(
    FORMS.flatMap((form) => [...fold(text).matchAll(form)]).flatMap(({ groups = {} }) => {
      const { year, month = '', day } = groups;
      const named = MONTHS.findIndex((starts) => starts.includes(month)) + 1;
      return calendarDate(Number(year), Number(month) || named, Number(day)) ?? [];
    }),
  );
  const [date = null] = dates;
  return dates.size === 1 ? date : null;
}
