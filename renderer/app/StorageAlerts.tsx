import { Alert, Stack } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { StoreError } from '../../workstation/store-error';
import { useWorkstation } from '../hooks/workstation-context';

/** What the pharmacy should know about its stored data, above every screen. */
export function StorageAlerts({ backupError }: { backupError: StoreError | null }): ReactElement {
  const { t } = useTranslation();
  const { store, ledger } = useWorkstation();
  const lost = useLiveQuery(() => ledger.db.mark('lost'), [ledger])?.length ?? 0;
  const [dismissed, setDismissed] = useState<string[]>([]);
  const { toDatabase, toJournal } = store.reconciled;

  const alerts = [
    toDatabase > 0 && { color: 'blue', text: t('storage.databaseRebuilt', { count: toDatabase }) },
    toJournal > 0 && { color: 'blue', text: t('storage.journalRebuilt', { count: toJournal }) },
    lost > 0 && { color: 'red', text: t('storage.lost', { count: lost }) },
    backupError && { color: 'red', text: `${t('storage.backupFailed')} ${t(`errors.${backupError.code}`)}` },
  ];
  return (
    <Stack gap={0} px="md">
      {alerts.map(
        (alert) =>
          alert &&
          !dismissed.includes(alert.text) && (
            <Alert
              key={alert.text}
              color={alert.color}
              py={8}
              mb={8}
              withCloseButton
              closeButtonLabel={t('close')}
              onClose={() => setDismissed([...dismissed, alert.text])}
            >
              {alert.text}
            </Alert>
          ),
      )}
    </Stack>
  );
}
