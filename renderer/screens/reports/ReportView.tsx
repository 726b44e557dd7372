import { Anchor, Group, SimpleGrid, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { NOT_EXEMPT, type Report } from '../../../core/reports/report';
import { AMOUNTS } from '../../../core/reports/report-lines';
import { useGoTo } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { italianOrEnglish } from '../../locales/i18n';
import { formatDate } from '../../../core/wording/phrasing';
import { countUnsent } from '../../../workstation/queries/reports';
import { useAttention } from '../../hooks/attention';
import { Card } from './Card';
import { CourseChart } from './CourseChart';
import { GenericsChart } from './GenericsChart';
import { TallyTable, type TallyRow } from './TallyTable';
import { useFigures } from './use-figures';

const Figure = ({
  title,
  value,
  children,
}: {
  title: string;
  value: string;
  children: ReactNode;
}): ReactElement => (
  <Card title={title}>
    <Text fz={24} fw={700} lh={1.2}>
      {value}
    </Text>
    <Text size="xs" c="dimmed">
      {children}
    </Text>
  </Card>
);

const busiestFirst = (rows: TallyRow[]): TallyRow[] =>
  rows.sort((a, b) => b.tally.dispenses - a.tally.dispenses);

export function Totals({ report: { period, total, visits } }: { report: Report }): ReactElement {
  const { t } = useTranslation(['reports', 'counter']);
  const { formatCount, formatSum } = useFigures();
  const amounts = useWorkstation().country.offers.charges ? AMOUNTS : [];
  const goTo = useGoTo();
  const { queued, refused } = useAttention();
  const { ledger } = useWorkstation();
  const unsent = useLiveQuery(() => countUnsent(ledger, period), [ledger, period]);
  return (
    <SimpleGrid cols={2 + amounts.length} spacing="sm">
      <Figure title={t('dispenses')} value={formatCount(total.dispenses)}>
        {joined(
          t('counter:packs', { count: total.packs }),
          visits.corrected > 0 && t('corrected', { count: visits.corrected }),
          visits.reversed > 0 && t('reversed', { count: visits.reversed }),
        )}
      </Figure>
      {amounts.map((kind) => (
        <Figure key={kind} title={t(`counter:charges.${kind}`)} value={formatSum(total[kind])}>
          {total[kind].unknown > 0 ? t('unestimated', { count: total[kind].unknown }) : t('estimate')}
        </Figure>
      ))}
      <Figure title={t('unsent')} value={unsent ? formatCount(unsent.queued + unsent.refused) : '…'}>
        {unsent && unsent.refused > 0 && `${t('refused', { count: unsent.refused })} · `}
        <Anchor
          component="button"
          inherit
          underline="always"
          c="inherit"
          ta="start"
          onClick={() => goTo('outbox')}
        >
          {t('unsentInAll', { total: formatCount(queued + refused) })}
        </Anchor>
      </Figure>
    </SimpleGrid>
  );
}

export function Breakdowns({ report }: { report: Report }): ReactElement {
  const { t } = useTranslation(['reports', 'counter']);
  const { country } = useWorkstation();
  const operators = [...report.byOperator].map(([key, tally]) => ({
    key,
    name: report.operatorNames.get(key) ?? key,
    tally,
  }));
  const exemptions = [...report.byExemption].map(([key, tally]) =>
    typeof key === 'string'
      ? { key, name: key, about: country.describeExemption(key).meaning[italianOrEnglish()], tally }
      : { key: key.toString(), name: t(key === NOT_EXEMPT ? 'notExempt' : 'counter:overTheCounter'), tally },
  );
  const days = [...report.byDay].map(([key, tally]) => ({ key, name: formatDate(key), tally }));
  return (
    <>
      <Group align="stretch" gap="sm" wrap="nowrap">
        <CourseChart report={report} />
        <GenericsChart report={report} />
      </Group>
      <Card title={t('by.operator')}>
        <TallyTable heading={t('columns.operator')} rows={busiestFirst(operators)} />
      </Card>
      {country.offers.exemptions && (
        <Card title={t('by.exemption')}>
          <TallyTable heading={t('counter:fields.exemption')} rows={busiestFirst(exemptions)} />
          <Text size="xs" c="dimmed" mt={4}>
            {t('by.exemptionHint')}
          </Text>
        </Card>
      )}
      {report.period.from !== report.period.to && (
        <Card title={t('by.day')}>
          <TallyTable heading={t('columns.date')} rows={days.reverse()} />
        </Card>
      )}
    </>
  );
}
