import { Checkbox, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { keepableSecrets, type DossierSummary } from '../../../core/bridge/connection';
import type { Host } from '../../../core/bridge/host';
import type { Form } from '../../hooks/use-form';
import { allowsPlain, connectionOf, plainAddresses, type ConnectionValues } from './connection-values';
import { ConnectionTest } from './ConnectionTest';
import { LoginFields } from './LoginFields';
import { RouteFields } from './RouteFields';

interface Props {
  form: Form<ConnectionValues>;
  host: Host;
  saved?: DossierSummary | null;
}

export function ConnectionFields({ form, host, saved }: Props): ReactElement {
  const { t } = useTranslation('connection');
  const connection = connectionOf(form.values);
  const keeps = connection && keepableSecrets(saved?.settings, connection);
  const plain = plainAddresses(form.values);
  return (
    <>
      <TextInput
        label={t('address')}
        description={t('addressHint')}
        placeholder="https://"
        spellCheck={false}
        {...form.input('baseUrl')}
      />
      {keeps && <LoginFields form={form} kept={keeps.login} />}
      {plain && (
        <Checkbox
          color="red"
          label={t('allowPlainHttp')}
          checked={allowsPlain(form.values)}
          onChange={({ currentTarget }) => form.set({ plainAllowed: currentTarget.checked ? plain : '' })}
        />
      )}
      {keeps && <RouteFields form={form} savedCertificate={saved?.certificate} proxyKept={keeps.proxy} />}
      <ConnectionTest connection={connection} host={host} check={form.check} />
    </>
  );
}
