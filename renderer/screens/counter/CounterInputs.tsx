import type { TextInputProps } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CalendarDate } from '../../../core/calendar';
import type { Field } from '../../../core/visit/field';
import { readTypedDate, readTypedExpiry } from '../../../core/text/typed-date';
import { useWorkstation } from '../../hooks/workstation-context';
import { ParsedInput, type ParsedInputProps } from '../../components/controls/ParsedInput';
import { today } from '../../../workstation/today';
import { formatDate } from '../../../core/wording/phrasing';
import { useInput } from './use-counter';

/** An input tied to a field of the visit: an unreadable text in it stops the confirmation. */
export function FieldInput<T>({ at, ...props }: { at: Field } & ParsedInputProps<T>): ReactElement {
  const { counter } = useWorkstation();
  const tied = useInput(at);
  return (
    <ParsedInput size="xs" {...tied} onUnreadable={(state) => counter.markUnreadable(at, state)} {...props} />
  );
}

type Plain<T> = Omit<TextInputProps, 'value' | 'onChange'> & {
  at: Field;
  value: T | null;
  onChange(value: T | null): void;
};

export function DateInput(props: Plain<CalendarDate>): ReactElement {
  const { t } = useTranslation('counter');
  const { name } = props.at;
  const parse = (text: string): CalendarDate | null =>
    name === 'expiry'
      ? readTypedExpiry(text, today())
      : readTypedDate(text, today(), name === 'birthDate' ? 'past' : 'near');
  return (
    <FieldInput
      w={100}
      placeholder={t(name === 'expiry' ? 'expiryShape' : 'dateShape')}
      unreadableMessage={t('unreadable.date')}
      parse={parse}
      format={formatDate}
      {...props}
    />
  );
}

const readPacks = (text: string): number | null => (/^\s*[1-9]\d{0,2}\s*$/.test(text) ? Number(text) : null);

export function PacksInput(props: Plain<number>): ReactElement {
  const { t } = useTranslation('counter');
  return (
    <FieldInput
      w={52}
      inputMode="numeric"
      styles={{ input: { textAlign: 'center', fontWeight: 600 } }}
      unreadableMessage={t('unreadable.packs')}
      onFocus={(event) => event.currentTarget.select()}
      parse={readPacks}
      format={String}
      {...props}
    />
  );
}
