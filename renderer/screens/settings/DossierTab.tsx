import { Text } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DossierSummary } from '../../../core/bridge/host';
import { useWorkstation } from '../../app/workstation-context';
import { ErrorAlert } from '../../components/ErrorAlert';
import {
  checkConnection,
  ConnectionFields,
  connectionOf,
  NO_CONNECTION,
} from '../../components/forms/ConnectionFields';
import { useAnswer } from '../../components/use-answer';
import { useForm } from '../../components/use-form';
import { connectDossier } from '../../store/connection';
import { SettingsForm } from './SettingsForm';

function ConnectionForm({ present }: { present: DossierSummary | null }): ReactElement {
  const { t } = useTranslation('connection');
  const { store, operator, runner } = useWorkstation();
  const form = useForm({ ...NO_CONNECTION, ...present }, (values) => checkConnection(values, t));
  return (
    <SettingsForm
      form={form}
      save={() => connectDossier(store, operator.id, connectionOf(form.values))}
      onSaved={() => runner.reconnect()}
    >
      <ConnectionFields form={form} host={store.site.host} />
      {present && present.login !== 'none' && (
        <Text size="xs" c="dimmed">
          {t('secretHidden')}
        </Text>
      )}
    </SettingsForm>
  );
}

export function DossierTab(): ReactElement | null {
  const { host, workspace } = useWorkstation().store.site;
  const summary = useAnswer(useCallback(() => host.dossierSummary({ workspace }), [host, workspace]));
  if (!summary) return null;
  return (
    <>
      <ErrorAlert error={summary.ok ? null : summary.error} />
      <ConnectionForm present={summary.ok ? summary.value : null} />
    </>
  );
}
