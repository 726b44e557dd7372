import { Button, Group, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays, addMonths, type CalendarDate } from '../../../core/calendar';
import type { Period } from '../../../core/reports/report';
import { readTypedDate } from '../../../core/text/typed-date';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { formatDate } from '../../../core/wording/phrasing';

const firstOfMonth = (day: CalendarDate): CalendarDate => `${day.slice(0, 8)}01`;

const PRESETS = {
  today: (day) => ({ from: day, to: day }),
  yesterday: (day) => ({ from: addDays(day, -1), to: addDays(day, -1) }),
  week: (day) => ({ from: addDays(day, -6), to: day }),
  month: (day) => ({ from: firstOfMonth(day), to: day }),
  lastMonth: (day) => ({ from: addMonths(firstOfMonth(day), -1), to: addDays(firstOfMonth(day), -1) }),
} satisfies Record<string, (day: CalendarDate) => Period>;

const typed = ({ from, to }: Period): Period => ({ from: formatDate(from), to: formatDate(to) });

/** A typed period is read only when it is asked for: a half-typed year could be a very long one. */
export function PeriodForm({
  period,
  onChange,
}: {
  period: Period;
  onChange(period: Period): void;
}): ReactElement {
  const { t } = useTranslation(['reports', 'counter']);
  const read = (text: string): CalendarDate | null => readTypedDate(text, today());
  const form = useForm(typed(period), (values) => {
    const [from, to] = [read(values.from), read(values.to)];
    return {
      from: from === null && t('counter:unreadable.date'),
      to: to === null ? t('counter:unreadable.date') : from !== null && to < from && t('backwards'),
    };
  });
  function show(next: Period): void {
    form.set(typed(next));
    onChange(next);
  }
  const submit = form.submit(() => {
    const [from, to] = [read(form.values.from), read(form.values.to)];
    if (from && to) show({ from, to });
  });

  return (
    <form onSubmit={submit}>
      <Group gap="xs" align="start" wrap="nowrap">
        <Button.Group>
          {(Object.keys(PRESETS) as (keyof typeof PRESETS)[]).map((name) => {
            const preset = PRESETS[name](today());
            const isShown = preset.from === period.from && preset.to === period.to;
            return (
              <Button
                key={name}
                px="xs"
                variant={isShown ? 'filled' : 'default'}
                aria-pressed={isShown}
                onClick={() => show(PRESETS[name](today()))}
              >
                {t(`periods.${name}`)}
              </Button>
            );
          })}
        </Button.Group>
        {(['from', 'to'] as const).map((end) => {
          const label = t(end === 'from' ? 'counter:from' : 'counter:until');
          return (
            <TextInput
              key={end}
              w={144}
              autoComplete="off"
              aria-label={label}
              leftSection={label}
              leftSectionWidth={44}
              leftSectionPointerEvents="none"
              placeholder={t('counter:dateShape')}
              {...form.input(end)}
            />
          );
        })}
        <Button type="submit" variant="default" px="sm">
          {t('show')}
        </Button>
      </Group>
    </form>
  );
}
