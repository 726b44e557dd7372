import { Alert, Button, FileButton, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import { useFormat } from '../../wording/use-format';
import type { Progress } from '../../../workstation/entries/entries';
import type { Secret } from '../../../workstation/keys/keyring';
import { inspectBackup, type Backup } from '../../../workstation/backup/restore';
import type { Site } from '../../../workstation/ledger/site';
import { valueOf, type Outcome } from '../../../workstation/store-error';
import { Dialog } from '../controls/Dialog';
import { ErrorAlert } from '../controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';
import { Working, type Done } from '../controls/Working';
import { SecretForm } from './SecretForm';

interface Props {
  site: Site;
  explanation: string;
  restore(backup: Backup, secret: Secret, progress: Progress): Outcome<number>;
  onClose(restored: boolean): void;
}

export function RestoreDialog({ site, explanation, restore, onClose }: Props): ReactElement {
  const { t } = useTranslation(['entrance', 'settings']);
  const { formatInstant } = useFormat();
  const reading = useTask();
  const [backup, setBackup] = useState<Backup | null>(null);
  const [progress, setProgress] = useState<Done | null>(null);
  const [added, setAdded] = useState<number | null>(null);

  function pick(file: File | null): void {
    setBackup(null);
    if (file) reading.run(async () => setBackup(valueOf(await inspectBackup(file))));
  }

  async function run(from: Backup, secret: Secret): Promise<void> {
    const restored = await restore(from, secret, (done, total) => setProgress({ done, total }));
    setProgress(null);
    setAdded(valueOf(restored));
  }

  return (
    <Dialog
      title={t('restore.title')}
      closeOnClickOutside={false}
      onClose={() => progress ?? onClose(added !== null)}
    >
      {added === null ? (
        <Stack gap="sm">
          <Text size="sm">{explanation}</Text>
          <FileButton onChange={pick} inputProps={{ 'aria-label': t('restore.pick') }}>
            {(button) => (
              <Button variant="default" loading={reading.busy} {...button}>
                {t('restore.pick')}
              </Button>
            )}
          </FileButton>
          <ErrorAlert error={reading.error} title={t('restore.unchanged')} />
          {backup && (
            <>
              <Alert color="blue" py="xs">
                {t('restore.found', { when: formatInstant(instantOf(new Date(backup.header.createdAt))) })}
              </Alert>
              <SecretForm
                site={site}
                operators={backup.keyring.operators}
                allowsRecovery
                secretLabel={t('settings:credentials.passphrase')}
                submitLabel={t('restore.submit')}
                onSubmit={(secret) => run(backup, secret)}
              />
            </>
          )}
          {progress && <Working label={t('restore.working')} {...progress} />}
        </Stack>
      ) : (
        <Stack>
          <Alert color="teal">{t('restore.done', { count: added })}</Alert>
          <Button onClick={() => onClose(true)}>{t('next')}</Button>
        </Stack>
      )}
    </Dialog>
  );
}
