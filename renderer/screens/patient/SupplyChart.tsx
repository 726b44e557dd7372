import { Group, Paper, SegmentedControl, Table, Text, Title } from '@mantine/core';
import { IconTimeline } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { addMonths, daysBetween, type CalendarDate } from '../../../core/calendar';
import { coverageOf } from '../../../core/patient/coverage';
import type { Supply } from '../../../core/visit/supply';
import type { TherapeuticPlan } from '../../../core/visit/visit';
import { EmptyState } from '../../components/controls/EmptyState';
import { today } from '../../../workstation/today';
import classes from './supply.module.css';
import { SupplyRow } from './SupplyRow';

const PERIODS = [3, 6, 12];
const MONTHS_AHEAD = 2;

interface Props {
  supplies: Supply[];
  plans: TherapeuticPlan[];
}

export function SupplyChart({ supplies, plans }: Props): ReactElement {
  const { t, i18n } = useTranslation(['patient', 'counter']);
  const [months, setMonths] = useState(6);
  const since = addMonths(today(), -months);
  const span = daysBetween(since, addMonths(today(), MONTHS_AHEAD));
  const place = (day: CalendarDate): number => Math.min((100 * daysBetween(since, day)) / span, 100);
  const monthName = new Intl.DateTimeFormat(i18n.language, { month: 'short', timeZone: 'UTC' });
  const firsts = Array.from({ length: months + MONTHS_AHEAD }, (_, at) =>
    addMonths(`${since.slice(0, 8)}01`, at + 1),
  );
  const medicines = coverageOf(supplies, plans, since, today());
  return (
    <Paper component="section" withBorder aria-label={t('supply.title')}>
      <Group px="md" py={8} justify="space-between">
        <Title order={3} size="h6">
          {t('supply.title')}
        </Title>
        <SegmentedControl
          size="xs"
          aria-label={t('supply.period')}
          data={PERIODS.map((count) => ({ value: String(count), label: t('supply.months', { count }) }))}
          value={String(months)}
          onChange={(value) => setMonths(Number(value))}
        />
      </Group>
      {medicines.length === 0 ? (
        <EmptyState icon={IconTimeline} title={t('supply.none')} hint={t('supply.noneHint')} />
      ) : (
        <>
          <Table layout="fixed" verticalSpacing={6} horizontalSpacing="md">
            <Table.Thead>
              <Table.Tr>
                <Table.Th w={290}>{t('counter:fields.product')}</Table.Th>
                <Table.Th aria-label={t('supply.period')}>
                  <div className={classes.axis}>
                    {firsts.map((first) => (
                      <span key={first} style={{ left: `${place(first)}%` }}>
                        {monthName.format(Date.parse(first))}
                      </span>
                    ))}
                  </div>
                </Table.Th>
                <Table.Th w={130} ta="right">
                  {t('supply.share')}
                </Table.Th>
                <Table.Th w={140}>{t('supply.refill')}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {medicines.map((coverage) => (
                <SupplyRow key={coverage.latest.supply.id} {...{ coverage, since, place }} />
              ))}
            </Table.Tbody>
          </Table>
          <Group gap="sm" px="md" py={8} fz="xs">
            {(['covered', 'overlap', 'gap', 'unknown'] as const).map((state) => (
              <span key={state} className={classes.key}>
                <i data-state={state} /> {t(`states.${state}`)}
              </span>
            ))}
            <span>▼ {t('supply.fill')}</span>
            <span className={classes.key}>
              <i className={classes.today} /> {t('supply.today')}
            </span>
            <Text size="xs" c="dimmed" ml="auto">
              {t('supply.estimate')}
            </Text>
          </Group>
        </>
      )}
    </Paper>
  );
}
