import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Form } from '../../hooks/use-form';
import { KEPT, usesOAuth, type ConnectionValues } from './connection-values';
import { KeyFileInput } from './KeyFileInput';
import { SecretInput } from './SecretInput';

const LOGINS = ['none', 'basic', 'bearer', 'oauth-secret', 'oauth-jwt'] as const;
const SENDINGS = ['basic', 'post'] as const;
const VERBATIM = { autoComplete: 'off', spellCheck: false };

export function LoginFields({ form, kept }: { form: Form<ConnectionValues>; kept: boolean }): ReactElement {
  const { t } = useTranslation('connection');
  const { login, key } = form.values;
  const secret = { kept, ...form.input('secret') };
  return (
    <SimpleGrid cols={3} spacing="xs">
      <NativeSelect
        label={t('login')}
        data={LOGINS.map((value) => ({ value, label: t(`logins.${value}`) }))}
        {...form.input('login')}
        onChange={({ currentTarget }) => form.set({ login: currentTarget.value, secret: '' })}
      />
      {login === 'basic' && (
        <>
          <TextInput label={t('user')} {...VERBATIM} {...form.input('user')} />
          <SecretInput label={t('password')} {...secret} />
        </>
      )}
      {login === 'bearer' && <SecretInput label={t('token')} style={{ gridColumn: 'span 2' }} {...secret} />}
      {usesOAuth(form.values) && (
        <>
          <TextInput
            label={t('tokenUrl')}
            placeholder="https://"
            style={{ gridColumn: 'span 2' }}
            {...VERBATIM}
            {...form.input('tokenUrl')}
          />
          <TextInput label={t('clientId')} {...VERBATIM} {...form.input('clientId')} />
        </>
      )}
      {login === 'oauth-secret' && (
        <>
          <SecretInput label={t('clientSecret')} {...secret} />
          <NativeSelect
            label={t('sendAs')}
            data={SENDINGS.map((value) => ({ value, label: t(`sendings.${value}`) }))}
            {...form.input('sendAs')}
          />
        </>
      )}
      {login === 'oauth-jwt' && (
        <>
          <KeyFileInput form={form} name="key" label={t('signingKey')} />
          <TextInput label={t('keyId')} {...VERBATIM} {...form.input('keyId')} />
        </>
      )}
      {usesOAuth(form.values) && (
        <TextInput
          label={t('scope')}
          style={{ gridColumn: 'span 2' }}
          {...VERBATIM}
          {...form.input('scope')}
        />
      )}
      {login === 'oauth-jwt' && key !== '' && key !== KEPT && (
        <SecretInput label={t('keyPassword')} {...form.input('keyPassword')} />
      )}
    </SimpleGrid>
  );
}
