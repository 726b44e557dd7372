import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EDITIONS } from '../../../profiles/editions';
import { useWorkstation } from '../../app/workstation-context';
import { useForm } from '../../components/use-form';
import { saveSetting } from '../../store/settings';
import { SettingsForm } from './SettingsForm';

export function ProfilesTab(): ReactElement {
  const { t } = useTranslation('settings');
  const { ledger, operator, settings } = useWorkstation();
  const previous = settings.rules.current;
  const form = useForm({ edition: previous.edition }, () => ({}));
  const rules = { previous, current: { edition: form.values.edition, pack: null } };
  return (
    <SettingsForm form={form} save={() => saveSetting(ledger, operator.id, { type: 'rules-saved', rules })}>
      <NativeSelect label={t('tabs.profiles')} data={EDITIONS} {...form.input('edition')} />
    </SettingsForm>
  );
}
