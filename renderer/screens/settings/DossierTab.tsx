import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DossierSummary } from '../../../core/bridge/connection';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { checkConnection, connectionOf, valuesOf } from '../../components/connection/connection-values';
import { ConnectionFields } from '../../components/connection/ConnectionFields';
import { useAnswer } from '../../hooks/use-answer';
import { useForm } from '../../hooks/use-form';
import { connectDossier } from '../../../workstation/commands/connection';
import { SettingsForm } from './SettingsForm';

function ConnectionForm({ present }: { present: DossierSummary | null }): ReactElement {
  const { t } = useTranslation('connection');
  const { store, operator, runner } = useWorkstation();
  const { host, workspace } = store.site;
  const [saved, setSaved] = useState(present);
  const form = useForm(valuesOf(present), (values) => checkConnection(values, t, saved?.settings));

  async function afterSaving(): Promise<void> {
    const summary = await host.dossierSummary({ workspace });
    if (summary.ok) setSaved(summary.value);
    runner.reconnect();
  }

  return (
    <SettingsForm
      form={form}
      save={() => connectDossier(store, operator.id, connectionOf(form.values))}
      onSaved={() => void afterSaving()}
    >
      <ConnectionFields form={form} host={host} saved={saved} />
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
