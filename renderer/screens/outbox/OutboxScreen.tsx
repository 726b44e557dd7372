import { Alert, Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconCloudCheck, IconCloudOff, IconRefresh } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useState, useSyncExternalStore, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { EmptyState } from '../../components/controls/EmptyState';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { Keycap } from '../../components/controls/Keycap';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { useTask } from '../../hooks/use-task';
import { listCareOutbox, listOutbox, type Tries, type Waiting } from '../../../workstation/queries/outbox';
import { VisitTable } from '../register/VisitTable';
import { CareTable, CareTrouble } from './CareTable';
import { ClashList } from './ClashList';
import { ExportDialog } from './ExportDialog';
import { TroubleReport } from '../register/TroubleReport';
import { useAttention } from '../../hooks/attention';

const SHOWN = 50;

function LineReport(): ReactElement | null {
  const { t } = useTranslation(['register', 'app']);
  const { runner } = useWorkstation();
  const line = useSyncExternalStore(runner.line.subscribe, runner.line.get);
  if (line.kind === 'stalled') return <ErrorAlert error={line.error} title={t('app:line.stalled')} />;
  if (line.kind === 'no-dossier') {
    return (
      <Alert color="gray" icon={<IconCloudOff />} py="xs">
        {t('outbox.noDossier')}
      </Alert>
    );
  }
  if (line.kind !== 'offline') return null;
  return (
    <Alert color="yellow" icon={<IconCloudOff />} py="xs" role="status">
      {t(`app:errors.${line.setback.cause}`)}{' '}
      {t('outbox.willRetry', { time: instantOf(new Date(line.retryAt)).slice(11, 19) })}
      <Text size="xs" mt={2}>
        {captioned(t('app:details'), line.setback.detail)}
      </Text>
    </Alert>
  );
}

export function OutboxScreen(): ReactElement {
  const { t } = useTranslation(['register', 'app']);
  const [exporting, setExporting] = useState(false);
  const { ledger, runner, operator } = useWorkstation();
  const summary = useAttention();
  const refused = useLiveQuery(() => listOutbox(ledger, 'refused', SHOWN), [ledger]);
  const queued = useLiveQuery(() => listOutbox(ledger, 'queued', SHOWN), [ledger]);
  const refusedCare = useLiveQuery(() => listCareOutbox(ledger, 'refused', SHOWN), [ledger]) ?? [];
  const queuedCare = useLiveQuery(() => listCareOutbox(ledger, 'queued', SHOWN), [ledger]) ?? [];
  const task = useTask();
  const sendNow = (): void => task.run(() => runner.runNow());
  useShortcuts({ 'Alt+KeyI': sendNow });

  const reason = { title: t('outbox.reason'), width: 460 };
  const lastAttempt = {
    title: t('outbox.lastAttempt'),
    width: 460,
    cell: ({ attempts, lastSetback }: Tries): string =>
      lastSetback
        ? `${t(`app:errors.${lastSetback}`)}${attempts > 0 ? ` (${t('outbox.attempts', { count: attempts })})` : ''}`
        : t('outbox.waitingTurn'),
  };
  const heading = (state: 'refused' | 'queued'): ReactElement => (
    <Title order={2} size="sm" p="xs" pb={0}>
      {t(`outbox.${state}`, { count: summary[state] })}{' '}
      {summary[state] > SHOWN && t('outbox.firstShown', { shown: SHOWN })}
    </Title>
  );
  return (
    <Stack gap="sm">
      <Group gap="xs">
        <Title order={1} size="h3" flex={1}>
          {t('app:screens.outbox')}
        </Title>
        {operator.role === 'owner' && summary.queued + summary.refused > 0 && (
          <Button variant="default" onClick={() => setExporting(true)}>
            {t('export.title')}
          </Button>
        )}
        <Button
          variant="default"
          leftSection={<IconRefresh size={16} />}
          rightSection={<Keycap keys="Alt I" />}
          loading={task.busy}
          onClick={sendNow}
        >
          {t('outbox.sendNow')}
        </Button>
      </Group>
      <LineReport />
      <ClashList />
      {exporting && <ExportDialog onClose={() => setExporting(false)} />}
      {refused && summary.refused > 0 && (
        <Paper withBorder bd="1px solid red.6">
          {heading('refused')}
          {refused.length > 0 && (
            <VisitTable
              visits={refused}
              columns={[{ ...reason, cell: (visit) => <TroubleReport visit={visit} /> }]}
            />
          )}
          <CareTable
            records={refusedCare}
            column={{ ...reason, cell: (care) => <CareTrouble care={care} /> }}
          />
        </Paper>
      )}
      {queued && summary.queued > 0 && (
        <Paper withBorder>
          {heading('queued')}
          {queued.length > 0 && <VisitTable<Waiting> visits={queued} columns={[lastAttempt]} />}
          <CareTable records={queuedCare} column={lastAttempt} />
        </Paper>
      )}
      {refused && summary.refused + summary.queued === 0 && (
        <Paper withBorder>
          <EmptyState icon={IconCloudCheck} title={t('outbox.empty')} hint={t('outbox.emptyHint')} />
        </Paper>
      )}
    </Stack>
  );
}
