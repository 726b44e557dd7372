import { Group, Paper, Stack, Title } from '@mantine/core';
import { IconSearch, IconUserHeart } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Patient } from '../../../core/visit/visit';
import { useGoTo } from '../../hooks/go-to';
import { useScans } from '../../hooks/use-scans';
import { useWorkstation } from '../../hooks/workstation-context';
import { CodeInput } from '../../components/medicines/CodeInput';
import { EmptyState } from '../../components/controls/EmptyState';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';
import { findPatients, readProfile } from '../../../workstation/queries/patients';
import { UnreadMessages } from '../care/UnreadMessages';
import { PatientPage } from './PatientPage';

const SEARCH = 'patient-search';

export function PatientScreen(): ReactElement {
  const { t } = useTranslation(['patient', 'app']);
  const { counter, ledger } = useWorkstation();
  const goTo = useGoTo();
  const task = useTask();
  const [patient, setPatient] = useState<Patient | null>(() => counter.state.get().visit.patient);
  const [tab, setTab] = useState('overview');
  const [query, setQuery] = useState('');
  const [miss, setMiss] = useState<'notFound' | 'several' | null>(null);

  function show(found: Patient, at = 'overview'): void {
    setTab(at);
    setPatient(found);
    setQuery('');
    setMiss(null);
  }

  async function find(text: string): Promise<void> {
    const scan = counter.readScan(text);
    if (scan.kind === 'patient') {
      const { kind, ...fromCode } = scan;
      return show({ ...fromCode, family: null, given: null });
    }
    // A foreign card's number is no code that can be scanned.
    const byId = await readProfile(ledger, text);
    const [first, second] = byId ? [byId] : await findPatients(ledger, text, 2);
    return first && !second ? show(first.patient) : setMiss(first ? 'several' : 'notFound');
  }

  useScans((text) => {
    // What is being typed in a dialog must not be lost, or pass to another patient.
    if (document.querySelector('[aria-modal="true"]')) return;
    if (counter.readScan(text).kind === 'patient') return task.run(() => find(text));
    goTo('counter');
    counter.scan(text);
  }, true);
  useEffect(() => document.getElementById(SEARCH)?.focus(), []);

  return (
    <Stack gap="sm">
      <Group justify="space-between" align="start">
        <Title order={1} size="h3">
          {t('app:screens.patients')}
        </Title>
        <form
          style={{ width: 440 }}
          onSubmit={(event) => {
            event.preventDefault();
            task.run(() => find(query.trim()));
          }}
        >
          <CodeInput
            id={SEARCH}
            finds="patients"
            label={t('find')}
            labelProps={{ display: 'none' }}
            aria-label={t('find')}
            placeholder={t('findHint')}
            leftSection={<IconSearch size={16} />}
            value={query}
            error={miss && t(miss)}
            onChange={({ currentTarget: { value } }) => {
              setQuery(value);
              setMiss(null);
            }}
            onPick={(id) => task.run(() => find(id))}
          />
        </form>
      </Group>
      <ErrorAlert error={task.error} />
      <UnreadMessages onOpen={(about) => show(about, 'care')} />
      {patient ? (
        <PatientPage key={patient.id} found={patient} tab={tab} onTab={setTab} />
      ) : (
        <Paper withBorder>
          <EmptyState icon={IconUserHeart} title={t('start')} hint={t('startHint')} />
        </Paper>
      )}
    </Stack>
  );
}
