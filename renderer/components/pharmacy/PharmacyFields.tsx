import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { COUNTRIES } from '../../../core/countries/countries';
import type { CountryCode } from '../../../core/country-code';
import type { Pharmacy } from '../../../core/visit/visit';
import type { Errors, Form } from '../../hooks/use-form';

export interface PharmacyValues {
  pharmacyName: string;
  code: string;
  region: string;
}

export const checkPharmacy = (
  values: PharmacyValues,
  country: CountryCode,
  t: TFunction<'settings'>,
): Errors<PharmacyValues> => ({
  pharmacyName: values.pharmacyName.trim() === '' && t('required'),
  code: COUNTRIES[country].readPharmacyCode(values.code) === null && t('pharmacy.badCode'),
  region: COUNTRIES[country].regions.length > 0 && values.region === '' && t('required'),
});

export const pharmacyOf = (
  { pharmacyName, code, region }: PharmacyValues,
  country: CountryCode,
): Pharmacy => ({
  country,
  name: pharmacyName.trim(),
  code: COUNTRIES[country].readPharmacyCode(code) ?? code,
  region: COUNTRIES[country].regions.length > 0 ? region : '',
});

interface Props {
  form: Pick<Form<PharmacyValues>, 'input'>;
  country: CountryCode;
}

export function PharmacyFields({ form, country }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const regions = COUNTRIES[country].regions.map(({ code, name }) => ({ value: code, label: name }));
  return (
    <>
      <TextInput label={t('pharmacy.name')} {...form.input('pharmacyName')} />
      <Group grow align="start">
        <TextInput label={t('pharmacy.code')} inputMode="numeric" {...form.input('code')} />
        {regions.length > 0 && (
          <NativeSelect
            label={t('pharmacy.region')}
            data={[{ value: '', label: t('choose') }, ...regions]}
            {...form.input('region')}
          />
        )}
      </Group>
    </>
  );
}
