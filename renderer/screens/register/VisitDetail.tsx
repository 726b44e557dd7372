import { Alert, Button, Code, Drawer, Group, Stack, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { revisionOf, versionsOf } from '../../../core/visit/amendment';
import { fullName, type VisitRecord } from '../../../core/visit/visit';
import { TakeFocus } from '../../components/controls/TakeFocus';
import { useGoTo } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { rulesLabel } from '../../wording/rules-label';
import { useFormat } from '../../wording/use-format';
import { recordViewing } from '../../../workstation/commands/audit';
import { readVisits, type StoredVisit } from '../../../workstation/queries/visits';
import { SubstitutionNotice } from '../care/SubstitutionNotice';
import { TroubleReport } from './TroubleReport';
import { PaperButton } from '../paper/PaperButton';
import { RecordFacts } from './RecordFacts';
import { ReversalForm } from './ReversalForm';
import { SyncBadge } from '../../components/delivery/SyncBadge';

function Amendments({ visit }: { visit: StoredVisit }): ReactElement {
  const { t } = useTranslation(['register', 'counter']);
  const { formatInstant } = useFormat();
  const versions = versionsOf(visit);
  return (
    <>
      {visit.amendments.map(({ id, at, performer, reason, record }, index) => {
        const before = versions[index];
        return (
          <Alert key={id} color="gray" py="xs" role="note">
            {t(record ? 'correctedBy' : 'reversedBy', {
              when: formatInstant(at),
              name: performer.name,
              reason,
            })}
            {record && before && (
              <details>
                <summary>{t('before')}</summary>
                <Text size="sm" my={4}>
                  {before.patient
                    ? joined(fullName(before.patient), before.patient.id)
                    : t('counter:anonymous')}
                </Text>
                <RecordFacts record={before} />
              </details>
            )}
          </Alert>
        );
      })}
    </>
  );
}

function Technical({ record, sent }: { record: VisitRecord } & Pick<StoredVisit, 'sent'>): ReactElement {
  const { t } = useTranslation('register');
  const { country, settings } = useWorkstation();
  const { edition } = sent?.rules ?? settings.rules.current;
  return (
    <details>
      <summary>{t('technical')}</summary>
      <Text size="xs" my={4}>
        {t('checkedWith', { rules: rulesLabel(record.checkedWith) })}
      </Text>
      {sent && sent.receipt.length > 0 && (
        <Code block mb="xs">
          {sent.receipt.map(({ location, version }) => joined(location, version && `v${version}`)).join('\n')}
        </Code>
      )}
      <Text size="xs" my={4}>
        {t('bundleNote')}
      </Text>
      <Code block fz={11} style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {JSON.stringify(country.project(record, edition).bundle, null, 2)}
      </Code>
    </details>
  );
}

export function VisitDetail({ id, onClose }: { id: string; onClose(): void }): ReactElement | null {
  const { t } = useTranslation(['register', 'counter', 'app']);
  const { formatInstant } = useFormat();
  const { ledger, operator, counter } = useWorkstation();
  const goTo = useGoTo();
  const [reversing, setReversing] = useState(false);
  const [visit] = useLiveQuery(() => readVisits(ledger, [id]), [ledger, id]) ?? [];
  const record = visit && versionsOf(visit).at(-1);
  const patientId = record?.patient?.id;
  useEffect(() => {
    if (patientId) void recordViewing(ledger, operator.id, patientId);
  }, [ledger, operator.id, patientId]);
  if (!visit || !record) return null;

  const { current, sent, state } = visit;
  const { patient, performer } = record;
  return (
    <Drawer
      opened
      onClose={onClose}
      position="right"
      size={760}
      title={<b>{t('detailTitle', { when: formatInstant(record.confirmedAt) })}</b>}
      closeButtonProps={{ 'aria-label': t('app:close') }}
    >
      <Stack gap="sm">
        <Group justify="space-between" align="start">
          <div>
            <Text fw={650}>{patient ? joined(fullName(patient), patient.id) : t('counter:anonymous')}</Text>
            <Text size="xs" c="dimmed">
              {joined(
                t('dispensedBy', { name: performer.name, id: performer.personId }),
                sent && state === 'sent' && t('sentAt', { when: formatInstant(sent.at) }),
              )}
            </Text>
          </div>
          <SyncBadge visit={visit} />
        </Group>
        {visit.trouble && (
          <Alert color={state === 'differs' ? 'orange' : 'red'} py="xs">
            <TroubleReport visit={visit} />
          </Alert>
        )}
        <Amendments visit={visit} />
        <RecordFacts record={record} />
        {current && !reversing && (
          <Group gap="xs">
            <Button
              variant="default"
              onClick={() => {
                counter.correct(current, revisionOf(visit));
                goTo('counter');
              }}
            >
              {t('correct')}
            </Button>
            <Button variant="default" onClick={() => setReversing(true)}>
              {t('reverse')}
            </Button>
            <PaperButton visitId={id} />
            <SubstitutionNotice visitId={id} />
          </Group>
        )}
        {current && reversing && <ReversalForm visit={visit} onClose={() => setReversing(false)} />}
        <Technical record={record} sent={sent} />
      </Stack>
      <TakeFocus />
    </Drawer>
  );
}
