import { Alert, Button, Group, NativeSelect, TextInput } from '@mantine/core';
import type { TFunction } from 'i18next';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DossierConnection, DossierLogin, Host } from '../../../core/bridge/host';
import { readCapability } from '../../../core/dossier/capability';
import type { Errors, Form } from '../use-form';

export interface ConnectionValues {
  baseUrl: string;
  login: string;
  user: string;
  secret: string;
}

export const NO_CONNECTION: ConnectionValues = { baseUrl: '', login: 'none', user: '', secret: '' };

const LOGINS = ['none', 'basic', 'bearer'] as const;

/** Null when no address is given. */
export function connectionOf({ baseUrl, login, user, secret }: ConnectionValues): DossierConnection | null {
  if (baseUrl.trim() === '') return null;
  const logins: Record<string, DossierLogin> = {
    basic: { kind: 'basic', user: user.trim(), password: secret },
    bearer: { kind: 'bearer', token: secret.trim() },
  };
  return { baseUrl: baseUrl.trim(), login: logins[login] ?? { kind: 'none' } };
}

export function checkConnection(
  values: ConnectionValues,
  t: TFunction<'connection'>,
): Errors<ConnectionValues> {
  const address = values.baseUrl.trim();
  if (address === '') return {};
  return {
    baseUrl: !(/^https?:\/\//i.test(address) && URL.canParse(address)) && t('badAddress'),
    user: values.login === 'basic' && values.user.trim() === '' && t('required'),
    secret: values.login !== 'none' && values.secret === '' && t('required'),
  };
}

interface Props {
  form: Pick<Form<ConnectionValues>, 'input' | 'values'>;
  host: Host;
}

export function ConnectionFields({ form, host }: Props): ReactElement {
  const { t } = useTranslation(['connection', 'app']);
  const connection = connectionOf(form.values);
  const key = JSON.stringify(connection);
  const [test, setTest] = useState<{ key: string; result: ReturnType<typeof readCapability> | null } | null>(
    null,
  );
  const result = test?.key === key ? test.result : undefined;

  async function probe(): Promise<void> {
    if (!connection) return;
    setTest({ key, result: null });
    setTest({ key, result: readCapability(await host.dossierProbe({ connection })) });
  }

  const { login } = form.values;
  return (
    <>
      <TextInput
        label={t('address')}
        description={t('addressHint')}
        placeholder="https://"
        spellCheck={false}
        {...form.input('baseUrl')}
      />
      {connection && (
        <Group align="start" wrap="nowrap">
          <NativeSelect
            label={t('login')}
            data={LOGINS.map((value) => ({ value, label: t(`logins.${value}`) }))}
            {...form.input('login')}
          />
          {login === 'basic' && (
            <TextInput flex={1} label={t('user')} autoComplete="off" {...form.input('user')} />
          )}
          {login !== 'none' && (
            <TextInput
              flex={1}
              type="password"
              autoComplete="new-password"
              label={t(login === 'basic' ? 'password' : 'token')}
              {...form.input('secret')}
            />
          )}
        </Group>
      )}
      <div>
        <Button
          variant="default"
          size="xs"
          disabled={!connection}
          loading={result === null}
          onClick={() => void probe()}
        >
          {t('test')}
        </Button>
      </div>
      {result && (
        <Alert color={result.ok ? 'teal' : 'red'} py="xs">
          {result.ok
            ? t('reached', {
                server: [result.value.software, result.value.fhirVersion].filter(Boolean).join(', FHIR '),
              })
            : `${t(`app:errors.${result.error.cause}`)} (${result.error.detail})`}
        </Alert>
      )}
    </>
  );
}
