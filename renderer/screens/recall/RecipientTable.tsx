import { Checkbox, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Recipient } from '../../../core/recalls/recall-trace';
import { joined } from '../../../core/wording/joined';
import { LongTable } from '../../components/controls/LongTable';
import { useRecallWords } from './use-recall-words';

interface Props {
  recipients: Recipient[];
  isTold(patientId: string): boolean;
  onTold(patientId: string, told: boolean): void;
}

export function RecipientTable({ recipients, isTold, onTold }: Props): ReactElement {
  const { t } = useTranslation(['recall', 'counter']);
  const { nameOf, whatOf, whereOf } = useRecallWords();
  return (
    <LongTable
      rows={recipients}
      keyOf={({ id }) => id}
      head={
        <>
          <Table.Th w={96}>{t('contacted')}</Table.Th>
          <Table.Th w={200}>{t('counter:fields.patient')}</Table.Th>
          <Table.Th>{t('received')}</Table.Th>
        </>
      }
    >
      {(recipient, place) => {
        const { patientId, patientName, phone, handOvers } = recipient;
        return (
          <Table.Tr {...place} data-testid="recipient">
            <Table.Td>
              {patientId && (
                <Checkbox
                  size="md"
                  aria-label={t('contactedWho', { name: nameOf(recipient) })}
                  checked={isTold(patientId)}
                  onChange={({ currentTarget }) => onTold(patientId, currentTarget.checked)}
                />
              )}
            </Table.Td>
            <Table.Td>
              <Text size="sm" fw={patientId ? 600 : undefined}>
                {nameOf(recipient)}
              </Text>
              <Text size="xs" c="dimmed">
                {joined(patientName && patientId, phone)}
              </Text>
            </Table.Td>
            <Table.Td>
              {handOvers.map((handOver) => (
                <div key={handOver.id} data-testid="hand-over">
                  {whatOf(handOver)}
                  <Text span size="xs" c="dimmed" ml="sm">
                    {whereOf(handOver)}
                  </Text>
                </div>
              ))}
            </Table.Td>
          </Table.Tr>
        );
      }}
    </LongTable>
  );
}
