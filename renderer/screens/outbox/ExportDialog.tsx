import { Alert, Button, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { download } from '../../page/download';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { today } from '../../../workstation/today';
import { useTask } from '../../hooks/use-task';
import { valueOf } from '../../../workstation/store-error';
import type { QueueExport } from '../../../workstation/delivery/export-queue';

export function ExportDialog({ onClose }: { onClose(): void }): ReactElement {
  const { t } = useTranslation('register');
  const { ledger, operator, practice } = useWorkstation();
  const [done, setDone] = useState<Omit<QueueExport, 'zip'> | null>(null);
  const task = useTask();

  async function run(): Promise<void> {
    const { exportQueue } = await import('../../../workstation/delivery/export-queue');
    const { zip, ...counts } = valueOf(await exportQueue(ledger, operator.id));
    if (counts.exported > 0)
      download(
        `banco${practice ? '-practice' : ''}-${today()}.zip`,
        new Blob([zip], { type: 'application/zip' }),
      );
    setDone(counts);
  }

  return (
    <Dialog title={t('export.title')} onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">{t('export.explanation')}</Text>
        <Alert color="yellow" py="xs" role="note">
          {t('export.warning')}
        </Alert>
        {done && (
          <Alert color="teal" py="xs">
            {t('export.done', { count: done.exported })}{' '}
            {done.leftOut > 0 && t('export.leftOut', { count: done.leftOut })}
          </Alert>
        )}
        <ErrorAlert error={task.error} />
        <Button loading={task.busy} onClick={() => task.run(run)}>
          {t('export.save')}
        </Button>
      </Stack>
    </Dialog>
  );
}
