import { Badge, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import type { DossierEntry } from '../../../core/dossier/entry';
import { joined } from '../../../core/wording/joined';
import { LongTable, type RowPlace } from '../../components/controls/LongTable';
import { PrescribedName } from '../../components/medicines/PrescribedName';
import { formatDate } from '../../../core/wording/phrasing';
import { useFormat } from '../../wording/use-format';
import { EntryParticulars } from './EntryParticulars';

const COLOURS = { prescription: 'blue', dispense: 'teal', administration: 'gray' } as const;

const ORDINARY = ['active', 'completed', 'unknown'];

function EntryRow({ entry, place }: { entry: DossierEntry; place: RowPlace }): ReactElement {
  const { t } = useTranslation(['dossier', 'counter']);
  const { formatInstant } = useFormat();
  const {
    kind,
    at,
    status,
    patientName,
    patientId,
    medicine,
    packs,
    dose,
    lot,
    prescriptionId,
    by,
    note,
    flaws,
  } = entry;
  const pharmacy = entry.particulars?.pharmacy;
  return (
    <Table.Tr data-testid="entry" {...place}>
      <Table.Td>
        {at === null ? '–' : at.includes('T') ? formatInstant(instantOf(new Date(at))) : formatDate(at)}
      </Table.Td>
      <Table.Td>
        <Badge color={COLOURS[kind]}>{t(`kinds.${kind}`)}</Badge>
        {status && !ORDINARY.includes(status) && (
          <Badge color="red">{t(`statuses.${status}`, { defaultValue: status })}</Badge>
        )}
      </Table.Td>
      <Table.Td>
        <Text size="sm" fw={600}>
          {patientName ?? patientId}
        </Text>
        <Text size="xs" c="dimmed">
          {patientName && patientId}
        </Text>
      </Table.Td>
      <Table.Td>
        <PrescribedName prescribed={medicine} />
        <EntryParticulars entry={entry} />
        {note && <Text size="xs">«{note}»</Text>}
        {flaws.length > 0 && (
          <details>
            <Text component="summary" size="xs" c="var(--mantine-color-orange-light-color)">
              {t('flawed')}
            </Text>
            {flaws.map(({ details, expression }, index) => (
              <Text key={index} size="xs" lang="en">
                {joined(expression?.[0], details?.text)}
              </Text>
            ))}
          </details>
        )}
      </Table.Td>
      <Table.Td>
        {packs === null ? dose : t('counter:packs', { count: packs })}
        <Text size="xs" c="dimmed">
          {lot && `${t('counter:fields.lot')} ${lot}`}
        </Text>
      </Table.Td>
      <Table.Td>
        {prescriptionId}
        <Text size="xs" c="dimmed">
          {by}
        </Text>
        <Text size="xs" c="dimmed">
          {pharmacy !== by && pharmacy}
        </Text>
      </Table.Td>
    </Table.Tr>
  );
}

export function EntryTable({ entries }: { entries: DossierEntry[] }): ReactElement {
  const { t } = useTranslation(['dossier', 'counter', 'register']);
  return (
    <LongTable
      rows={entries}
      keyOf={({ reference }) => reference}
      head={
        <>
          <Table.Th w={150}>{t('register:columns.when')}</Table.Th>
          <Table.Th w={150}>{t('what')}</Table.Th>
          <Table.Th w={170}>{t('counter:fields.patient')}</Table.Th>
          <Table.Th>{t('counter:fields.product')}</Table.Th>
          <Table.Th w={130}>{t('amount')}</Table.Th>
          <Table.Th w={170}>{t('source')}</Table.Th>
        </>
      }
    >
      {(entry, place) => <EntryRow entry={entry} place={place} />}
    </LongTable>
  );
}
