import { Badge, Button, Paper, Stack, Table, Text, Title } from '@mantine/core';
import { IconClockPause } from '@tabler/icons-react';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import { isOwed, type ItemStanding, type Standing } from '../../../core/visit/standing';
import { fullName } from '../../../core/visit/visit';
import { useGoTo } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { LongTable, type RowPlace } from '../../components/controls/LongTable';
import { PrescribedName } from '../../components/medicines/PrescribedName';
import { today } from '../../../workstation/today';
import { useAnswer } from '../../hooks/use-answer';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { formatDate } from '../../../core/wording/phrasing';
import { owedStandings } from '../../../workstation/queries/standings';

interface RowProps {
  standing: Standing;
  owed: ItemStanding;
  place: RowPlace;
}

function Row({
  standing: { prescription, patient, since },
  owed: { item, given, remaining },
  place,
}: RowProps): ReactElement {
  const { t } = useTranslation('counter');
  const nameOf = usePrescriptionName();
  const { counter, country } = useWorkstation();
  const goTo = useGoTo();
  const lastDay = country.validUntil(prescription);
  function takeUp(): void {
    if (patient)
      counter.take({
        kind: 'patient',
        scheme: patient.scheme,
        id: patient.id,
        birthDate: patient.birthDate,
        sex: patient.sex,
      });
    counter.take({ kind: 'prescription', scheme: prescription.scheme, id: prescription.id });
    goTo('counter');
  }
  return (
    <Table.Tr {...place} data-testid="owed">
      <Table.Td>{formatDate(dayOf(since))}</Table.Td>
      <Table.Td>
        <Text size="sm" fw={600} truncate>
          {patient && (fullName(patient) || patient.id)}
        </Text>
        <Text size="xs" c="dimmed">
          {nameOf(prescription)}
        </Text>
        {lastDay && (
          <Text size="xs" c={lastDay < today() ? 'var(--mantine-color-error)' : 'dimmed'}>
            {t(lastDay < today() ? 'owed.expired' : 'validUntil', { date: formatDate(lastDay) })}
          </Text>
        )}
      </Table.Td>
      <Table.Td>
        <PrescribedName prescribed={item.prescribed} />
        {item.hold && <Badge color="yellow">{t(`hold.reasons.${item.hold.reason}`)}</Badge>}
      </Table.Td>
      <Table.Td ta="center">{item.packs ?? '?'}</Table.Td>
      <Table.Td ta="center">{given}</Table.Td>
      <Table.Td ta="center" fw={700}>
        {remaining ?? '?'}
      </Table.Td>
      <Table.Td ta="right">
        <Button size="xs" variant="default" onClick={takeUp}>
          {t('owed.takeUp')}
        </Button>
      </Table.Td>
    </Table.Tr>
  );
}

/** Sospesi: what the pharmacy still owes to patients. */
export function OwedScreen(): ReactElement {
  const { t } = useTranslation(['counter', 'app']);
  const { ledger } = useWorkstation();
  const standings = useAnswer(useCallback(() => owedStandings(ledger), [ledger]));
  return (
    <Stack gap="sm">
      <Title order={1} size="h3">
        {t('app:screens.owed')}
      </Title>
      <Paper withBorder>
        {standings?.length === 0 && (
          <EmptyState icon={IconClockPause} title={t('owed.empty')} hint={t('owed.emptyHint')} />
        )}
        {standings && standings.length > 0 && (
          <LongTable
            rows={standings.flatMap((standing) =>
              standing.items.filter(isOwed).map((owed) => ({ standing, owed })),
            )}
            keyOf={({ standing, owed }) => `${standing.prescription.id} ${owed.item.id}`}
            head={
              <>
                <Table.Th w={110}>{t('from')}</Table.Th>
                <Table.Th w={230}>{t('fields.patient')}</Table.Th>
                <Table.Th>{t('fields.product')}</Table.Th>
                {(['prescribed', 'given', 'remaining'] as const).map((column) => (
                  <Table.Th key={column} w={column === 'prescribed' ? 132 : 100} ta="center">
                    {t(`balance.${column}`)}
                  </Table.Th>
                ))}
                <Table.Td w={150} />
              </>
            }
          >
            {(row, place) => <Row {...row} place={place} />}
          </LongTable>
        )}
      </Paper>
      {standings && standings.length > 0 && (
        <Text size="xs" c="dimmed">
          {t('owed.hint')}
        </Text>
      )}
    </Stack>
  );
}
