import { Group, TextInput } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { COUNTRIES } from '../../../core/countries/countries';
import type { CountryCode } from '../../../core/country-code';
import { today } from '../../../workstation/today';
import type { Errors, Form } from '../../hooks/use-form';

export interface PersonValues {
  name: string;
  personId: string;
}

const readId = (text: string, country: CountryCode): string | null =>
  COUNTRIES[country].readPersonId(text, today());

export const checkPerson = (
  values: PersonValues,
  country: CountryCode,
  t: TFunction<'settings'>,
): Errors<PersonValues> => ({
  name: values.name.trim() === '' && t('required'),
  personId: readId(values.personId, country) === null && t('operators.badPersonId'),
});

export const personOf = ({ name, personId }: PersonValues, country: CountryCode): PersonValues => ({
  name: name.trim(),
  personId: readId(personId, country) ?? personId,
});

export function PersonFields({ form }: { form: Pick<Form<PersonValues>, 'input'> }): ReactElement {
  const { t } = useTranslation('settings');
  return (
    <Group grow align="start">
      <TextInput label={t('operators.name')} data-autofocus {...form.input('name')} />
      <TextInput label={t('operators.personId')} spellCheck={false} {...form.input('personId')} />
    </Group>
  );
}
