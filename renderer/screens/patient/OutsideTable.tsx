import { Badge, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { OutsideEntry } from '../../../core/medication-record/outside-history';
import { joined } from '../../../core/wording/joined';
import { LongTable, type RowPlace } from '../../components/controls/LongTable';
import { formatDate } from '../../../core/wording/phrasing';

const COLOURS = { treatment: 'blue', line: 'grape', dispense: 'teal' } as const;

/** The statuses that need no remark. */
const ORDINARY = { treatment: ['active', 'unknown'], line: ['taking', 'unknown'], dispense: ['completed'] };

/** The day as the file has it, wherever it was written. */
const dayText = (date: string): string => formatDate(date.slice(0, 10));

function OutsideRow({
  entry,
  isOurs,
  place,
}: {
  entry: OutsideEntry;
  isOurs: boolean;
  place: RowPlace;
}): ReactElement {
  const { t, i18n } = useTranslation(['record', 'counter']);
  const { kind, status, name, code, start, end, quantity, dosage, reason, lot, by, note } = entry;
  const amount =
    quantity?.unit === 'package'
      ? t('counter:packs', { count: quantity.value })
      : quantity && `${quantity.value.toLocaleString(i18n.language)} ${quantity.unit ?? ''}`;
  return (
    <Table.Tr data-testid="outside-entry" {...place}>
      <Table.Td>
        {start ? dayText(start) : '–'}
        <Text size="xs" c="dimmed">
          {end && t('until', { date: dayText(end) })}
        </Text>
      </Table.Td>
      <Table.Td>
        <Badge color={COLOURS[kind]} mr={4}>
          {t(`kinds.${kind}`)}
        </Badge>
        {status && !ORDINARY[kind].includes(status) && (
          <Badge color={status === 'completed' ? 'gray' : 'red'}>
            {t(`statuses.${status}`, { defaultValue: status })}
          </Badge>
        )}
      </Table.Td>
      <Table.Td>
        <Text size="sm" fw={600} td={status === 'entered-in-error' ? 'line-through' : undefined}>
          {name ?? t('unnamed')}
        </Text>
        <Text size="xs" c="dimmed">
          {joined(code !== name && code, reason, note)}
        </Text>
      </Table.Td>
      <Table.Td>
        {amount ?? dosage}
        <Text size="xs" c="dimmed">
          {joined(amount && dosage, lot && `${t('counter:fields.lot')} ${lot}`)}
        </Text>
      </Table.Td>
      <Table.Td>
        {by}
        <Text size="xs" c="dimmed">
          {isOurs && t('alsoHere')}
        </Text>
      </Table.Td>
    </Table.Tr>
  );
}

/** `ours` holds the ids of this pharmacy's own dispenses, which a record may bring back. */
export function OutsideTable({
  entries,
  ours,
}: {
  entries: OutsideEntry[];
  ours: ReadonlySet<string | null>;
}): ReactElement {
  const { t } = useTranslation(['record', 'counter', 'register']);
  return (
    <LongTable
      styles={{ td: { verticalAlign: 'top', overflowWrap: 'anywhere' } }}
      rows={entries}
      keyOf={({ key }) => key}
      head={
        <>
          <Table.Th w={140}>{t('register:columns.when')}</Table.Th>
          <Table.Th w={170}>{t('what')}</Table.Th>
          <Table.Th>{t('counter:fields.product')}</Table.Th>
          <Table.Th w={190}>{t('amount')}</Table.Th>
          <Table.Th w={230}>{t('source')}</Table.Th>
        </>
      }
    >
      {(entry, place) => <OutsideRow entry={entry} isOurs={ours.has(entry.ownId)} place={place} />}
    </LongTable>
  );
}
