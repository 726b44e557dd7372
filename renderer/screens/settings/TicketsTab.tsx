import { Button, Group, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TicketRate, TicketTable } from '../../../core/pricing/tickets';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { joined } from '../../../core/wording/joined';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import { saveSetting } from '../../../workstation/commands/settings';
import { valueOf, type Outcome } from '../../../workstation/store-error';
import { TicketDialog } from './TicketDialog';

export function TicketsTab(): ReactElement {
  const { t } = useTranslation(['settings', 'counter']);
  const { formatMoney, formatDate } = useFormat();
  const { ledger, operator, settings, country } = useWorkstation();
  const [editing, setEditing] = useState<TicketTable | 'new' | null>(null);
  const task = useTask();
  const tables = settings.tickets ?? country.tickets;
  const save = (tickets: TicketTable[] | null): Outcome<void> =>
    saveSetting(ledger, operator.id, { type: 'tickets-saved', tickets });

  const regionName = (code: string): string =>
    country.regions.find((each) => each.code === code)?.name ?? code;
  const describe = ({ perPack, dear, atMost }: TicketRate): string =>
    perPack === 0 && !dear
      ? t('tickets.none')
      : joined(
          t('tickets.each', { amount: formatMoney(perPack) }),
          dear &&
            t('tickets.dearEach', { amount: formatMoney(dear.perPack), over: formatMoney(dear.overCents) }),
          atMost !== undefined && t('tickets.upTo', { amount: formatMoney(atMost) }),
        );
  const sorted = tables.toSorted((a, b) =>
    `${regionName(a.region)} ${a.since ?? ''}`.localeCompare(`${regionName(b.region)} ${b.since ?? ''}`),
  );

  return (
    <Stack gap="sm">
      <Text size="sm">{t('tickets.explanation')}</Text>
      <Table
        data={{
          head: [
            t('pharmacy.region'),
            t('counter:from'),
            t('tickets.notExempt'),
            t('tickets.pathology'),
            t('tickets.also'),
            t('operators.edit'),
          ],
          body: sorted.map((table) => [
            regionName(table.region),
            table.since ? formatDate(table.since) : '–',
            describe(table.notExempt),
            describe(table.pathology),
            joined(
              Boolean(table.freeUnderAge) && t('tickets.freeUnder', { age: table.freeUnderAge }),
              table.onlyWithoutReferencePrice && t('tickets.onlyUnlisted'),
            ),
            <Button
              key="edit"
              size="xs"
              variant="subtle"
              aria-label={`${t('operators.edit')} ${regionName(table.region)}`}
              onClick={() => setEditing(table)}
            >
              {t('operators.edit')}
            </Button>,
          ]),
        }}
      />
      <Group>
        <Button onClick={() => setEditing('new')}>{t('tickets.add')}</Button>
        {settings.tickets && (
          <Button variant="default" onClick={() => task.run(async () => valueOf(await save(null)))}>
            {t('tickets.reset')}
          </Button>
        )}
      </Group>
      <ErrorAlert error={task.error} />
      {editing && (
        <TicketDialog
          present={editing === 'new' ? null : editing}
          save={(next) => {
            const isReplaced = ({ region, since }: TicketTable): boolean =>
              [next, editing].some(
                (each) => each !== null && each !== 'new' && each.region === region && each.since === since,
              );
            return save([...tables.filter((each) => !isReplaced(each)), ...(next ? [next] : [])]);
          }}
          onClose={() => setEditing(null)}
        />
      )}
    </Stack>
  );
}
