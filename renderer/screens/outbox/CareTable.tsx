import { Button, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { summaryOf } from '../../../core/care/resource-summary';
import { fullName } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { prescribedLabel } from '../../wording/product-words';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import { concede, requeue } from '../../../workstation/commands/outbox';
import type { StoredCare } from '../../../workstation/queries/care';
import type { WaitingCare } from '../../../workstation/queries/outbox';
import { valueOf, type Outcome } from '../../../workstation/store-error';
import { careBundle } from '../../../workstation/delivery/deliver-care';
import { useCodeWords } from '../care/use-code-words';
import { Refusal, SideBySide } from '../register/TroubleReport';

/** Why the dossier did not take a line, a team or a message, and the ways on. */
export function CareTrouble({ care }: { care: StoredCare }): ReactElement | null {
  const { t } = useTranslation(['register', 'care']);
  const { ledger, operator, runner } = useWorkstation();
  const say = useCodeWords();
  const task = useTask();
  const { trouble } = care;
  if (!trouble) return null;
  const action = (label: string, change: () => Outcome<void>): ReactElement => (
    <Button
      size="xs"
      variant="default"
      disabled={task.busy}
      onClick={() =>
        task.run(async () => {
          valueOf(await change());
          void runner.runNow();
        })
      }
    >
      {label}
    </Button>
  );
  const seen = trouble.type === 'delivery-contested' ? trouble.seen : null;
  return (
    <Stack gap={4} align="start">
      {trouble.type === 'delivery-refused' ? (
        <Refusal {...trouble} />
      ) : (
        <SideBySide
          explanation={t('care:outbox.contested')}
          sides={{
            here: summaryOf(careBundle(care).entry?.at(-1)?.resource, say),
            there: summaryOf(trouble.theirs.resource, say),
          }}
        />
      )}
      <Group gap="xs">
        {action(t(seen ? 'conflict.overwrite' : 'outbox.resend'), () =>
          requeue(ledger, operator.id, trouble, seen),
        )}
        {action(t(seen ? 'conflict.concede' : 'care:outbox.giveUp'), () =>
          concede(ledger, operator.id, trouble),
        )}
      </Group>
      <ErrorAlert error={task.error} />
    </Stack>
  );
}

function gistOf({ kind, content }: StoredCare): string {
  if (kind === 'line') return prescribedLabel(content.medicine);
  return kind === 'team' ? content.members.map(({ name }) => name).join(', ') : content.text;
}

interface Props {
  records: WaitingCare[];
  column: { title: string; width: number; cell(care: WaitingCare): ReactNode };
}

/** Its columns line up with those of the visits above it. */
export function CareTable({ records, column }: Props): ReactElement | null {
  const { t } = useTranslation(['register', 'counter', 'care']);
  const { formatInstant } = useFormat();
  if (records.length === 0) return null;
  return (
    <Table layout="fixed" verticalSpacing={6} styles={{ td: { verticalAlign: 'top' } }}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th w={152}>{t('columns.when')}</Table.Th>
          <Table.Th w={180}>{t('counter:fields.patient')}</Table.Th>
          <Table.Th>{t('care:outbox.what')}</Table.Th>
          <Table.Th w={column.width}>{column.title}</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {records.map((care) => (
          <Table.Tr key={care.content.id} data-testid="care-record">
            <Table.Td>{formatInstant(care.savedAt)}</Table.Td>
            <Table.Td>
              <Text size="sm" fw={600} truncate>
                {fullName(care.patient) || care.patient.id}
              </Text>
              <Text size="xs" c="dimmed">
                {fullName(care.patient) && care.patient.id}
              </Text>
            </Table.Td>
            <Table.Td>
              <Text size="sm" lineClamp={2}>
                <b>{t(`care:kinds.${care.kind}`)}</b> {gistOf(care)}
              </Text>
            </Table.Td>
            <Table.Td>{column.cell(care)}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
