import { Button, Group, Paper, Stack, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { revisionOf } from '../../../core/visit/amendment';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { amendVisit } from '../../../workstation/commands/amendments';
import { valueOf } from '../../../workstation/store-error';
import type { StoredVisit } from '../../../workstation/queries/visits';

export function ReversalForm({ visit, onClose }: { visit: StoredVisit; onClose(): void }): ReactElement {
  const { t } = useTranslation(['register', 'settings']);
  const { ledger, operator, runner } = useWorkstation();
  const [id] = useState(() => crypto.randomUUID());
  const form = useForm({ reason: '' }, ({ reason }) => ({
    reason: reason.trim() === '' && t('settings:required'),
  }));
  const task = useTask();

  async function reverse(): Promise<void> {
    valueOf(
      await amendVisit(ledger, revisionOf(visit), {
        id,
        visitId: visit.record.id,
        performer: operator,
        ...form.values,
        record: null,
      }),
    );
    runner.nudge();
    onClose();
  }

  return (
    <Paper withBorder p="sm" component="form" onSubmit={form.submit(() => task.run(reverse))}>
      <Stack gap="xs">
        <TextInput
          autoFocus
          autoComplete="off"
          label={t('reversalReason')}
          description={t('reversalHint')}
          {...form.input('reason')}
        />
        <ErrorAlert error={task.error} />
        <Group>
          <Button type="submit" color="red" loading={task.busy}>
            {t('confirmReversal')}
          </Button>
          <Button variant="default" onClick={onClose}>
            {t('keepDispense')}
          </Button>
        </Group>
      </Stack>
    </Paper>
  );
}
