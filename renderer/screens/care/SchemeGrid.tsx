import { ActionIcon, Badge, Group, Table, Text } from '@mantine/core';
import { IconHistory, IconPencil, IconHandStop } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { statusOf } from '../../../core/care/scheme';
import { captioned } from '../../wording/captioned';
import { joined } from '../../../core/wording/joined';
import { prescribedLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { usePeriod } from '../../hooks/use-period';
import type { StoredCare } from '../../../workstation/queries/care';
import { TIMES } from '../../../core/wording/directions';
import { useDirections } from '../../wording/use-directions';
import { CareBadge } from './CareBadge';

const ACTIONS = [
  ['change', IconPencil],
  ['stop', IconHandStop],
  ['history', IconHistory],
] as const;

export type LineAction = (typeof ACTIONS)[number][0];

const STATUS_COLOURS = { planned: 'blue', paused: 'orange', ended: 'gray', 'entered-in-error': 'red' };

interface Props {
  lines: StoredCare<'line'>[];
  onAction(action: LineAction, line: StoredCare<'line'>): void;
}

function Row({ stored, onAction }: { stored: StoredCare<'line'> } & Pick<Props, 'onAction'>): ReactElement {
  const { t } = useTranslation('care');
  const period = usePeriod();
  const directionsOf = useDirections([]);
  const line = stored.content;
  const { medicine, dosage, route, reason, adherenceReason } = line;
  const name = prescribedLabel(medicine);
  const status = statusOf(line, today());
  const { times, text } = directionsOf({ dosage, product: null }, today());
  const notTaken = status !== 'current' && status !== 'planned';
  return (
    <Table.Tr data-testid="scheme-line" c={notTaken ? 'dimmed' : undefined}>
      <Table.Td>
        <Text size="sm" fw={600} lh={1.3} td={status === 'entered-in-error' ? 'line-through' : undefined}>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {joined(
            reason,
            route && t(`routes.${route}`),
            adherenceReason && t(`adherenceReasons.${adherenceReason}`),
          )}
        </Text>
      </Table.Td>
      {times?.map((amount, at) => (
        <Table.Td
          key={at}
          ta="center"
          fz="md"
          fw={amount ? 700 : undefined}
          td={notTaken && amount ? 'line-through' : undefined}
        >
          {amount || '–'}
        </Table.Td>
      ))}
      <Table.Td colSpan={times ? 1 : TIMES.length + 1}>{dosage ? text : t('scheme.noDosage')}</Table.Td>
      <Table.Td>
        <Text size="xs">{period.describe(line)}</Text>
        <Group gap={4}>
          {status !== 'current' && <Badge color={STATUS_COLOURS[status]}>{t(`statuses.${status}`)}</Badge>}
          {line.offLabel && <Badge color="gray">{t('line.offLabel')}</Badge>}
          <CareBadge care={stored} />
        </Group>
      </Table.Td>
      <Table.Td>
        <Group gap={2} wrap="nowrap" justify="end">
          {ACTIONS.filter(([action]) => action !== 'stop' || status !== 'entered-in-error').map(
            ([action, Icon]) => (
              <ActionIcon
                key={action}
                variant="subtle"
                color="gray"
                aria-label={captioned(t(`line.${action}`), name)}
                title={t(`line.${action}`)}
                onClick={() => onAction(action, stored)}
              >
                <Icon size={16} />
              </ActionIcon>
            ),
          )}
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}

export function SchemeGrid({ lines, onAction }: Props): ReactElement {
  const { t } = useTranslation(['care', 'paper']);
  return (
    <Table layout="fixed" withColumnBorders verticalSpacing={6} style={{ overflowWrap: 'anywhere' }}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('scheme.medicine')}</Table.Th>
          {TIMES.map((time) => (
            <Table.Th key={time} w={time === 'noon' ? 100 : 72} px={2} ta="center">
              {t(`paper:times.${time}`)}
            </Table.Th>
          ))}
          <Table.Th w={200}>{t('scheme.instructions')}</Table.Th>
          <Table.Th w={228}>{t('scheme.period')}</Table.Th>
          <Table.Th w={108} ta="right">
            {t('scheme.actions')}
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {lines.map((stored) => (
          <Row key={stored.content.id} stored={stored} onAction={onAction} />
        ))}
      </Table.Tbody>
    </Table>
  );
}
