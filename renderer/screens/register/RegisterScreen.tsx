import { Button, Group, NativeSelect, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { IconList, IconSearch } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CalendarDate } from '../../../core/calendar';
import { packCodeOf } from '../../../core/catalog/scanned-pack';
import { LOCAL_SCHEME, type VisitRecord } from '../../../core/visit/visit';
import { readTypedDate } from '../../../core/text/typed-date';
import { useWorkstation, type WorkstationContext } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { ParsedInput } from '../../components/controls/ParsedInput';
import { ShowMore } from '../../components/controls/ShowMore';
import { today } from '../../../workstation/today';
import { useAnswer } from '../../hooks/use-answer';
import { formatDate } from '../../../core/wording/phrasing';
import { useFormat } from '../../wording/use-format';
import type { SyncState } from '../../../workstation/tables/database';
import { findPatients } from '../../../workstation/queries/patients';
import { listVisits, type RegisterFilter } from '../../../workstation/queries/register';
import type { StoredVisit } from '../../../workstation/queries/visits';
import { SyncBadge } from '../../components/delivery/SyncBadge';
import { VisitTable } from './VisitTable';

const PAGE = 50;
const MATCHES = 500;
const STATES: SyncState[] = ['sent', 'queued', 'refused', 'differs', 'local'];

/** What a typed or scanned text refers to. */
async function subjectsOf(
  query: string,
  { counter, catalog, ledger }: WorkstationContext,
): Promise<RegisterFilter['about']> {
  if (query.trim() === '') return null;
  const scan = counter.readScan(query);
  const none = { patients: [], prescriptions: [], packs: [] };
  if (scan.kind === 'patient') return { ...none, patients: [scan.id] };
  if (scan.kind === 'prescription') return { ...none, prescriptions: [scan.id] };
  const code = await packCodeOf(scan, catalog);
  if (code !== null) return { ...none, packs: [code] };
  const [profiles, products] = await Promise.all([
    findPatients(ledger, query, MATCHES),
    catalog.search(query, MATCHES),
  ]);
  return {
    ...none,
    patients: profiles.map(({ patient }) => patient.id),
    packs: products.map(({ code }) => code),
  };
}

export function RegisterScreen({
  query,
  onQuery,
}: {
  query: string;
  onQuery(query: string): void;
}): ReactElement {
  const { t } = useTranslation(['register', 'counter', 'app']);
  const { formatMoney } = useFormat();
  const workstation = useWorkstation();
  const { ledger } = workstation;
  const { offers } = workstation.country;
  const [dates, setDates] = useState<Record<'from' | 'to', CalendarDate | null>>({ from: null, to: null });
  const [state, setState] = useState<SyncState | null>(null);
  const [limit, setLimit] = useState(PAGE);

  const about = useAnswer(useCallback(() => subjectsOf(query, workstation), [query, workstation]));
  const found = useLiveQuery(
    () => (about === undefined ? undefined : listVisits(ledger, { ...dates, state, about }, limit)),
    [ledger, dates, state, about, limit],
  );
  const filtered = query.trim() !== '' || state !== null || dates.from !== null || dates.to !== null;
  const toPay = {
    title: t('counter:charges.total'),
    width: 100,
    cell: ({ current }: StoredVisit, { charges }: VisitRecord) =>
      !current || charges.total === null ? '–' : formatMoney(charges.total),
  };

  return (
    <Stack gap="sm">
      <Title order={1} size="h3">
        {t('app:screens.register')}
      </Title>
      <Group align="start" gap="sm">
        <TextInput
          data-scan-target
          flex={1}
          autoComplete="off"
          label={t('filter')}
          placeholder={t('filterHint')}
          leftSection={<IconSearch size={16} />}
          value={query}
          onChange={(event) => onQuery(event.currentTarget.value)}
        />
        {(['from', 'to'] as const).map((end) => (
          <ParsedInput
            key={end}
            w={124}
            label={t(end === 'from' ? 'counter:from' : 'counter:until')}
            placeholder={t('counter:dateShape')}
            unreadableMessage={t('counter:unreadable.date')}
            value={dates[end]}
            parse={(text) => readTypedDate(text, today())}
            format={formatDate}
            onChange={(date) => setDates({ ...dates, [end]: date })}
          />
        ))}
        <Button mt={22} variant="default" onClick={() => setDates({ from: today(), to: today() })}>
          {t('today')}
        </Button>
        <NativeSelect
          label={t('columns.state')}
          data={[
            { value: '', label: t('allStates') },
            ...STATES.map((value) => ({ value, label: t(`states.${value}`) })),
          ]}
          value={state ?? ''}
          onChange={(event) => setState((event.currentTarget.value || null) as SyncState | null)}
        />
      </Group>
      <Paper withBorder>
        {found?.visits.length === 0 && (
          <EmptyState
            icon={IconList}
            title={t(filtered ? 'noMatch' : 'empty')}
            hint={t(filtered ? 'noMatchHint' : 'emptyHint')}
          />
        )}
        {found && found.visits.length > 0 && (
          <VisitTable
            visits={found.visits}
            columns={[
              {
                title: t('counter:fields.prescription'),
                width: 180,
                cell: (_, record) =>
                  record.prescriptions.length === 0 ? (
                    <Text size="sm" c="dimmed">
                      {t('counter:overTheCounter')}
                    </Text>
                  ) : (
                    record.prescriptions.map(({ id, scheme, regime = 'once', exemption }) => (
                      <div key={id}>
                        {scheme === LOCAL_SCHEME ? t(`counter:regimes.${regime}`) : id}
                        <Text size="xs" c="dimmed">
                          {exemption && t('counter:offers.exemption', { code: exemption.code })}
                        </Text>
                      </div>
                    ))
                  ),
              },
              ...(offers.charges ? [toPay] : []),
              { title: t('columns.state'), width: 140, cell: (visit) => <SyncBadge visit={visit} /> },
            ]}
          />
        )}
        {found?.more && <ShowMore p="xs" onClick={() => setLimit(limit + PAGE)} />}
      </Paper>
    </Stack>
  );
}
