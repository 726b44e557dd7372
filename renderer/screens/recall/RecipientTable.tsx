import { Checkbox, Table, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Recipient } from '../../../core/dispensing/recall-trace';
import { joined } from '../../components/joined';
import { ShowMore } from '../../components/ShowMore';
import { useRecallWords } from './use-recall-words';

const PAGE = 100;

interface Props {
  recipients: Recipient[];
  isTold(patientId: string): boolean;
  onTold(patientId: string, told: boolean): void;
}

export function RecipientTable({ recipients, isTold, onTold }: Props): ReactElement {
  const { t } = useTranslation(['recall', 'counter']);
  const { nameOf, whatOf, whereOf } = useRecallWords();
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <Table layout="fixed" verticalSpacing={6} styles={{ td: { verticalAlign: 'top' } }}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={96}>{t('contacted')}</Table.Th>
            <Table.Th w={200}>{t('counter:fields.patient')}</Table.Th>
            <Table.Th>{t('received')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {recipients.slice(0, shown).map((recipient) => {
            const { id, patientId, patientName, phone, handOvers } = recipient;
            return (
              <Table.Tr key={id} data-testid="recipient">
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
          })}
        </Table.Tbody>
      </Table>
      {recipients.length > shown && <ShowMore p="xs" onClick={() => setShown(shown + PAGE)} />}
    </>
  );
}
