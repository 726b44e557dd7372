import { addDays, calendarDate, type CalendarDate } from '../../calendar';
import { ok, type Result } from '../../result';
import { bareCode, isUnknown, refuse } from './cell-values';
import { dateIn } from './list-date';
import type { FileProblem, RowProblem } from './problems';
import type { Cell } from './table';

const TIME = /[ T]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[AP]M|Z)?$/;
const DAY_FIRST = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4}|\d\d)$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
/** A spreadsheet counts days from here, and shows the count when a cell loses its format. */
const DAY_ZERO = '1899-12-30';
/** A count that falls outside these days is some other number. */
const COUNTED = { first: '2000-01-01', last: '2099-12-31' };
const MONTHS_IN_YEAR = 12;
/** Fewer dates than this can all fall in a month's first twelve days by chance. */
const ENOUGH_DATES = 8;

const dateText = (cell: Cell): string => bareCode(cell).replace(TIME, '');

/** Day first, as AIFA writes it. A year of two digits is of this century. */
export function readDate(cell: Cell, dayZero = DAY_ZERO): Result<CalendarDate | null, RowProblem> {
  const text = dateText(cell);
  if (isUnknown(text)) return ok(null);
  const date = parse(text, dayZero);
  return date ? ok(date) : refuse('bad-date', cell);
}

function parse(text: string, dayZero: CalendarDate): CalendarDate | null {
  const [day, month, year] =
    DAY_FIRST.exec(text)?.slice(1) ?? YEAR_FIRST.exec(text)?.slice(1).reverse() ?? [];
  if (year) return calendarDate(Number(year.padStart(4, '20')), Number(month), Number(day));
  if (/^\d{5}([.,]0+)?$/.test(text)) {
    const date = addDays(dayZero, parseInt(text, 10));
    return date >= COUNTED.first && date <= COUNTED.last ? date : null;
  }
  return dateIn(text.replace(/(?<=[A-Z][-/ ])\d\d$/, '20$&'));
}

/**
 * One date cannot show that its day and month have changed places, but a column can. Either its dates only
 * exist month first, or an American Excel has converted just those that it could read that way.
 */
export function swappedDates(cells: Cell[]): FileProblem | null {
  const texts = cells.map(dateText);
  const partsIn = (form: RegExp): number[][] =>
    texts.flatMap((text) => (form.test(text) ? [text.split(/\D/).map(Number)] : []));
  const noMonth = (part = 0): boolean => part > MONTHS_IN_YEAR;
  const written = partsIn(DAY_FIRST);
  const converted = partsIn(YEAR_FIRST);
  const dayFirst = written.filter(([first]) => noMonth(first));
  const monthFirst = written.filter(([first, second]) => !noMonth(first) && noMonth(second));
  const halfConverted =
    dayFirst.length > 0 &&
    dayFirst.length === written.length &&
    converted.length >= ENOUGH_DATES &&
    !converted.some(([, , day]) => noMonth(day));
  return monthFirst.length > dayFirst.length || halfConverted ? { code: 'month-first' } : null;
}
