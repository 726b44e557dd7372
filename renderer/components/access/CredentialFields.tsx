import { Group, Text, TextInput } from '@mantine/core';
import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MIN_PASSPHRASE } from '../../../workstation/keys/keyring';
import type { Errors, Form } from '../../hooks/use-form';

export interface CredentialValues {
  passphrase: string;
  again: string;
  pin: string;
}

export const NO_CREDENTIALS: CredentialValues = { passphrase: '', again: '', pin: '' };

export const checkCredentials = (
  values: CredentialValues,
  t: TFunction<'settings'>,
): Errors<CredentialValues> => ({
  passphrase:
    values.passphrase.length < MIN_PASSPHRASE && t('credentials.tooShort', { least: MIN_PASSPHRASE }),
  again: values.again !== values.passphrase && t('credentials.differs'),
  pin: !/^(\d{4,8})?$/.test(values.pin) && t('credentials.badPin'),
});

export function CredentialFields({ form }: { form: Pick<Form<CredentialValues>, 'input'> }): ReactElement {
  const { t } = useTranslation('settings');
  const secret = { type: 'password', autoComplete: 'new-password' };
  return (
    <div>
      <Group align="start" wrap="nowrap">
        <TextInput flex={2} label={t('credentials.passphrase')} {...secret} {...form.input('passphrase')} />
        <TextInput flex={2} label={t('credentials.again')} {...secret} {...form.input('again')} />
        <TextInput
          flex={1}
          label={t('credentials.pin')}
          inputMode="numeric"
          {...secret}
          {...form.input('pin')}
        />
      </Group>
      <Text size="xs" c="dimmed" mt={4}>
        {t('credentials.hint', { least: MIN_PASSPHRASE })}
      </Text>
    </div>
  );
}
