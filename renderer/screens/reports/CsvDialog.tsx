import { Alert, Button, Stack, Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Period } from '../../../core/reports/report';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { download } from '../../page/download';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';
import { Working, type Done } from '../../components/controls/Working';
import { formatDate } from '../../../core/wording/phrasing';
import { exportPeriod, type CsvWords } from '../../../workstation/commands/export-period';
import { valueOf } from '../../../workstation/store-error';

/** Closing it cancels the export. */
export function CsvDialog({ period, onClose }: { period: Period; onClose(): void }): ReactElement {
  const { t } = useTranslation(['reports', 'register']);
  const { ledger, operator, practice } = useWorkstation();
  const task = useTask();
  const [progress, onProgress] = useState<Done | null>(null);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function save(): Promise<void> {
    running.current = new AbortController();
    const { signal } = running.current;
    const words: CsvWords = {
      column: (name) => t(`columns.${name}`),
      state: (state) => t(`register:states.${state}`),
      yesOrNo: (answer) => t(answer ? 'csv.yes' : 'csv.no'),
    };
    const file = valueOf(await exportPeriod(ledger, operator.id, period, { words, signal, onProgress }));
    if (!file) return;
    download(`banco${practice ? '-practice' : ''}_${period.from}_${period.to}.csv`, file);
    onClose();
  }

  return (
    <Dialog title={t('csv.title')} onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">
          {t('csv.explanation', { from: formatDate(period.from), to: formatDate(period.to) })}
        </Text>
        <Alert color="yellow" py="xs" role="note">
          {t('csv.warning')}
        </Alert>
        {task.busy && progress && <Working label={t('reading')} {...progress} />}
        <ErrorAlert error={task.error} />
        <Button
          data-autofocus
          variant={task.busy ? 'default' : 'filled'}
          onClick={() => (task.busy ? onClose() : task.run(save))}
        >
          {t(task.busy ? 'cancel' : 'csv.save')}
        </Button>
      </Stack>
    </Dialog>
  );
}
