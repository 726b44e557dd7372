import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { COUNTRIES } from '../../../core/countries/countries';
import type { Pharmacy } from '../../../core/dispensing/visit';
import type { Errors, Form } from '../use-form';

export interface PharmacyValues {
  pharmacyName: string;
  code: string;
  region: string;
}

export const checkPharmacy = (values: PharmacyValues, t: TFunction<'settings'>): Errors<PharmacyValues> => ({
  pharmacyName: values.pharmacyName.trim() === '' && t('required'),
  code: !/^\d{1,10}$/.test(values.code.trim()) && t('pharmacy.badCode'),
  region: values.region === '' && t('required'),
});

export const pharmacyOf = ({ pharmacyName, code, region }: PharmacyValues): Pharmacy => ({
  country: 'it',
  name: pharmacyName.trim(),
  code: code.trim(),
  region,
});

export function PharmacyFields({ form }: { form: Pick<Form<PharmacyValues>, 'input'> }): ReactElement {
  const { t } = useTranslation('settings');
  const regions = COUNTRIES.it.regions.map(({ code, name }) => ({ value: code, label: name }));
  return (
    <>
      <TextInput label={t('pharmacy.name')} {...form.input('pharmacyName')} />
      <Group grow align="start">
        <TextInput label={t('pharmacy.code')} inputMode="numeric" {...form.input('code')} />
        <NativeSelect
          label={t('pharmacy.region')}
          data={[{ value: '', label: t('choose') }, ...regions]}
          {...form.input('region')}
        />
      </Group>
    </>
  );
}
