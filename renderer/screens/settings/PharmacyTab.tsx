import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { checkPharmacy, PharmacyFields, pharmacyOf } from '../../components/pharmacy/PharmacyFields';
import { useForm } from '../../hooks/use-form';
import { saveSetting } from '../../../workstation/commands/settings';
import { SettingsForm } from './SettingsForm';

export function PharmacyTab(): ReactElement {
  const { t } = useTranslation('settings');
  const { ledger, operator, pharmacy } = useWorkstation();
  const { name, code, region, country } = pharmacy;
  const form = useForm({ pharmacyName: name, code, region }, (values) => checkPharmacy(values, country, t));
  return (
    <SettingsForm
      form={form}
      save={() =>
        saveSetting(ledger, operator.id, {
          type: 'pharmacy-saved',
          pharmacy: pharmacyOf(form.values, country),
        })
      }
    >
      <PharmacyFields form={form} country={country} />
      <Text size="xs" c="dimmed">
        {t('pharmacy.hint')}
      </Text>
    </SettingsForm>
  );
}
