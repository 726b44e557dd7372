import { NativeSelect, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { checkCredentials, CredentialFields, NO_CREDENTIALS } from '../../components/access/CredentialFields';
import { checkPerson, PersonFields, personOf } from '../../components/pharmacy/PersonFields';
import { useForm } from '../../hooks/use-form';
import type { Operator } from '../../../workstation/entries/events';
import { saveOperator } from '../../../workstation/access/operators';
import type { Outcome } from '../../../workstation/store-error';
import { SettingsForm } from './SettingsForm';

const ROLES = ['pharmacist', 'owner', 'inactive'] as const;

interface Props {
  /** Null: a new colleague. */
  present: Operator | null;
  onClose(): void;
}

export function OperatorDialog({ present, onClose }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const { store, operator, country } = useWorkstation();
  const [id] = useState(() => present?.id ?? crypto.randomUUID());
  const role: string = present ? (present.active ? present.role : 'inactive') : 'pharmacist';
  const setsCredentials = (values: typeof initial): boolean =>
    values.role !== 'inactive' && (!present?.active || values.passphrase + values.again + values.pin !== '');
  const initial = { name: present?.name ?? '', personId: present?.personId ?? '', role, ...NO_CREDENTIALS };
  const form = useForm(initial, (values) => ({
    ...checkPerson(values, country.code, t),
    ...(setsCredentials(values) && checkCredentials(values, t)),
  }));

  function save(): Outcome<void> {
    const { values } = form;
    const changed: Operator = {
      id,
      ...personOf(values, country.code),
      role: values.role === 'owner' ? 'owner' : 'pharmacist',
      active: values.role !== 'inactive',
      pin: present?.pin ?? null,
    };
    return saveOperator(store, operator.id, changed, setsCredentials(values) ? values : null);
  }

  return (
    <Dialog title={present?.name ?? t('operators.add')} size="lg" onClose={onClose}>
      <SettingsForm form={form} save={save} onSaved={onClose}>
        <PersonFields form={form} />
        <NativeSelect
          label={t('operators.role')}
          data={ROLES.map((value) => ({ value, label: t(`operators.roles.${value}`) }))}
          {...form.input('role')}
        />
        {form.values.role !== 'inactive' && <CredentialFields form={form} />}
        {present?.active && form.values.role !== 'inactive' && (
          <Text size="xs" c="dimmed">
            {t('operators.keepCredentials')}
          </Text>
        )}
      </SettingsForm>
    </Dialog>
  );
}
