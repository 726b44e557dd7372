import { useTranslation } from 'react-i18next';
import type { CalendarDate } from '../../core/calendar';
import { readTypedDate } from '../../core/text/typed-date';
import { formatDate } from '../../core/wording/phrasing';
import { today } from '../../workstation/today';
import type { Errors } from './use-form';

type Period = Record<'start' | 'end', CalendarDate | null>;
type Typed = Record<keyof Period, string>;

export const typedPeriod = (period: Period | null): Typed => ({
  start: formatDate(period?.start ?? ''),
  end: formatDate(period?.end ?? ''),
});

export const readPeriod = ({ start, end }: Typed): Period => ({
  start: readTypedDate(start, today()),
  end: readTypedDate(end, today()),
});

/** The words for the dates between which an exemption or a plan holds. */
export function usePeriod(): { check(typed: Typed): Errors<Typed>; describe(period: Period): string } {
  const { t } = useTranslation(['patient', 'counter']);
  return {
    check(typed) {
      const { start, end } = readPeriod(typed);
      const unread = (text: string, date: string | null): string | false =>
        text.trim() !== '' && date === null && t('counter:unreadable.date');
      return {
        start: unread(typed.start, start),
        end:
          unread(typed.end, end) || (start !== null && end !== null && end < start && t('endsBeforeStart')),
      };
    },
    describe: ({ start, end }) =>
      [start && t('from', { date: formatDate(start) }), end && t('until', { date: formatDate(end) })]
        .filter(Boolean)
        .join(' '),
  };
}
