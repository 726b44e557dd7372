import { Alert, Badge, Button, Group, Loader, Paper, Stack, Text, Title } from '@mantine/core';
import { IconCloudCheck, IconCloudOff, IconPrinter } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Recall } from '../../../core/recalls/recall';
import { countHandOvers } from '../../../core/recalls/recall-trace';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { joined } from '../../../core/wording/joined';
import { Keycap } from '../../components/controls/Keycap';
import { ProductName } from '../../components/medicines/ProductName';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { useFormat } from '../../wording/use-format';
import { setContacted, setLifted } from '../../../workstation/commands/recalls';
import type { StoreError } from '../../../workstation/store-error';
import { RecallPaper } from './RecallPaper';
import { RecipientTable } from './RecipientTable';
import { useRecallWords } from './use-recall-words';
import { useTrace } from './use-trace';

export function RecallPage({ recall }: { recall: Recall }): ReactElement {
  const { t } = useTranslation(['recall', 'paper']);
  const { formatInstant } = useFormat();
  const { ledger, operator } = useWorkstation();
  const { answer, askAgain, ...trace } = useTrace(recall);
  const { recalled, unknownLot } = trace;
  const reach = useRecallWords().reachOf(answer);
  const [dialog, setDialog] = useState<'paper' | 'lift' | null>(null);
  const [error, setError] = useState<StoreError | null>(null);
  // A tick shows at once, and is taken back if it cannot be stored.
  const [ticks, setTicks] = useState<Record<string, boolean | undefined>>({});
  const { id, product, lots, note, at, lifted, contacted } = recall;
  useShortcuts({ F3: () => setDialog('paper') });

  const isTold = (patientId: string): boolean => ticks[patientId] ?? contacted.includes(patientId);
  async function tick(patientId: string, told: boolean): Promise<void> {
    setTicks((before) => ({ ...before, [patientId]: told }));
    const saved = await setContacted(ledger, operator.id, id, patientId, told);
    if (!saved.ok) setTicks((before) => ({ ...before, [patientId]: undefined }));
    setError(saved.ok ? null : saved.error);
  }
  async function lift(on: boolean): Promise<void> {
    setDialog(null);
    const saved = await setLifted(ledger, operator.id, id, on);
    setError(saved.ok ? null : saved.error);
  }

  return (
    <Stack gap="sm" flex={1} miw={0}>
      <Paper withBorder p="sm">
        <Group wrap="nowrap" align="start" gap="xs">
          <ProductName product={product} />
          <Button variant="default" onClick={() => (lifted ? void lift(false) : setDialog('lift'))}>
            {t(lifted ? 'reinstate' : 'lift')}
          </Button>
          <Button
            variant="default"
            leftSection={<IconPrinter size={16} />}
            rightSection={<Keycap keys="F3" />}
            aria-keyshortcuts="F3"
            onClick={() => setDialog('paper')}
          >
            {t('paper:open')}
          </Button>
        </Group>
        <Group gap="xs" mt={6}>
          <Badge color={lifted ? 'gray' : 'red'}>{t(lifted ? 'lifted' : 'blocked')}</Badge>
          <Text size="sm" fw={600}>
            {t('lots', { count: lots.length, lots: lots.join(', ') })}
          </Text>
          <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
            {joined(t('entered', { when: formatInstant(at) }), note)}
          </Text>
        </Group>
      </Paper>
      <ErrorAlert error={error} />
      <Alert
        role="status"
        py={8}
        data-testid="reach"
        color={!answer ? 'gray' : reach.whole ? 'teal' : 'yellow'}
        icon={!answer ? <Loader size={18} /> : reach.whole ? <IconCloudCheck /> : <IconCloudOff />}
      >
        <Group justify="space-between" wrap="nowrap" align="start">
          {reach.text}
          <Button variant="default" size="compact-xs" h={24} flex="none" onClick={askAgain}>
            {t('dossier.again')}
          </Button>
        </Group>
      </Alert>
      {(['recalled', 'unknownLot'] as const).map((list) => {
        const recipients = trace[list];
        if (!recipients) return <Loader key={list} size="sm" mx="auto" />;
        const known = recipients.flatMap(({ patientId }) => patientId ?? []);
        return (
          <Paper key={list} withBorder component="section" data-testid={list}>
            <Group justify="space-between" px="sm" py={8}>
              <Title order={2} size="sm">
                {t(list, { count: countHandOvers(recipients) })}
              </Title>
              {known.length > 0 && (
                <Badge color={known.every(isTold) ? 'teal' : 'yellow'}>
                  {t('progress', { done: known.filter(isTold).length, total: known.length })}
                </Badge>
              )}
            </Group>
            {recipients.length > 0 && (
              <RecipientTable
                recipients={recipients}
                isTold={isTold}
                onTold={(patientId, told) => void tick(patientId, told)}
              />
            )}
          </Paper>
        );
      })}
      {dialog === 'paper' && recalled && unknownLot && (
        <RecallPaper
          recall={recall}
          trace={{ recalled, unknownLot }}
          answer={answer}
          onClose={() => setDialog(null)}
        />
      )}
      {dialog === 'lift' && (
        <Dialog title={t('liftTitle')} onClose={() => setDialog(null)}>
          <Text size="sm">{t('liftHint')}</Text>
          <Button color="red" mt="md" fullWidth onClick={() => void lift(true)}>
            {t('liftConfirm')}
          </Button>
        </Dialog>
      )}
    </Stack>
  );
}
