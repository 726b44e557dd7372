import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconChartBar, IconFileSpreadsheet, IconPrinter } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Period } from '../../../core/reports/report';
import { useWorkstation } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { today } from '../../../workstation/today';
import { Working } from '../../components/controls/Working';
import { CsvDialog } from './CsvDialog';
import { ExitsPaper } from './ExitsPaper';
import { PeriodForm } from './PeriodForm';
import { Breakdowns, Totals } from './ReportView';
import { useReport } from './use-report';

const nothing = (title: string, hint: string): ReactElement => (
  <Paper withBorder>
    <EmptyState icon={IconChartBar} title={title} hint={hint} />
  </Paper>
);

/** The day's end, or any period's. */
export function ReportScreen(): ReactElement {
  const { t } = useTranslation(['reports', 'app']);
  const { operator, country } = useWorkstation();
  const [period, setPeriod] = useState<Period>(() => ({ from: today(), to: today() }));
  const [exporting, setExporting] = useState(false);
  const [listingExits, setListingExits] = useState(false);
  const { reading, cancel } = useReport(period);
  return (
    <Stack gap="sm">
      <Group justify="space-between" align="start" gap="xs">
        <Title order={1} size="h3" flex={1}>
          {t('app:screens.reports')}
        </Title>
        {country.offers.controlledDrugs && (
          <Button
            variant="default"
            leftSection={<IconPrinter size={16} />}
            onClick={() => setListingExits(true)}
          >
            {t('exits.open')}
          </Button>
        )}
        {operator.role === 'owner' && (
          <Button
            variant="default"
            leftSection={<IconFileSpreadsheet size={16} />}
            onClick={() => setExporting(true)}
          >
            {t('csv.open')}
          </Button>
        )}
      </Group>
      <PeriodForm period={period} onChange={setPeriod} />
      {reading.phase === 'reading' && reading.progress && (
        <Paper withBorder p="md">
          <Working label={t('reading')} {...reading.progress} />
          <Button variant="default" mt="sm" onClick={cancel}>
            {t('cancel')}
          </Button>
        </Paper>
      )}
      {reading.phase === 'cancelled' && nothing(t('cancelled'), t('cancelledHint'))}
      {reading.phase === 'failed' && <ErrorAlert error={reading.error} />}
      {reading.phase === 'done' && (
        <>
          <Totals report={reading.report} />
          {reading.report.total.dispenses > 0 ? (
            <Breakdowns report={reading.report} />
          ) : (
            nothing(t('empty'), t('emptyHint'))
          )}
          <Text size="xs" c="dimmed">
            {t('scope')}
          </Text>
        </>
      )}
      {listingExits && <ExitsPaper period={period} onClose={() => setListingExits(false)} />}
      {exporting && <CsvDialog period={period} onClose={() => setExporting(false)} />}
    </Stack>
  );
}
