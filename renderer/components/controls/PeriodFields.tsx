import { Group, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Form } from '../../hooks/use-form';

export function PeriodFields({ input }: Pick<Form<Record<'start' | 'end', string>>, 'input'>): ReactElement {
  const { t } = useTranslation('counter');
  const shared = { autoComplete: 'off', placeholder: t('dateShape') };
  return (
    <Group grow align="start">
      <TextInput label={t('from')} {...shared} {...input('start')} />
      <TextInput label={t('until')} {...shared} {...input('end')} />
    </Group>
  );
}
