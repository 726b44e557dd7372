import { Alert, Code, Drawer, Group, Paper, Stack, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName, type Line, type Prescription } from '../../../core/dispensing/visit';
import { useWorkstation } from '../../app/workstation-context';
import { Amounts } from '../../components/Amounts';
import { PrescribedName } from '../../components/PrescribedName';
import { ProductName } from '../../components/ProductName';
import { formatDate, useFormat } from '../../locales/use-format';
import { recordViewing } from '../../store/audit';
import { readVisits } from '../../store/visits';
import { RefusalReason } from '../outbox/RefusalReason';
import { SyncBadge } from './SyncBadge';

const joined = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join(' · ');

const Margin = ({ label }: { label: string }): ReactElement => (
  <Text size="xs" c="dimmed" style={{ alignSelf: 'start' }}>
    {label}
  </Text>
);

function LineFacts({ line }: { line: Line }): ReactElement {
  const { t } = useTranslation(['counter', 'register']);
  const { lot, expiry, serials, substitution } = line;
  return (
    <>
      <Margin label={t('dispensed')} />
      <div>
        <Group wrap="nowrap" align="start">
          <ProductName product={line.product} />
          <b>× {line.packs}</b>
        </Group>
        <Text size="xs">
          {joined(
            lot ? `${t('fields.lot')} ${lot}` : t('register:lotUnknown'),
            expiry && `${t('fields.expiry')} ${formatDate(expiry)}`,
            serials.length > 0 && `${t('serial')} ${serials.join(', ')}`,
          )}
        </Text>
        {substitution && (
          <Text size="xs">
            {t('fields.substitution')}:{' '}
            {joined(
              t(`substitutionTypes.${substitution.type}`),
              substitution.reason && t(`substitutionReasons.${substitution.reason}`),
            )}
          </Text>
        )}
      </div>
    </>
  );
}

function PrescriptionFacts({ prescription }: { prescription: Prescription }): ReactElement {
  const { t } = useTranslation('counter');
  const { id, issuedOn, prescriber, exemption, items } = prescription;
  return (
    <Paper withBorder>
      <Stack gap={0} px="sm" py={8}>
        <b>
          {t('fields.prescription')} {id}
        </b>
        <Text size="xs">
          {joined(
            issuedOn && `${t('fields.issuedOn')} ${formatDate(issuedOn)}`,
            prescriber && `${t('fields.prescriber')} ${prescriber}`,
          )}
        </Text>
        {exemption && (
          <Text size="xs">
            {joined(
              t('offers.exemption', { code: exemption.code }),
              t(`exemptionStatuses.${exemption.status}`),
              exemption.start && `${t('from')} ${formatDate(exemption.start)}`,
              exemption.end && `${t('until')} ${formatDate(exemption.end)}`,
            )}
          </Text>
        )}
      </Stack>
      {items.map((item) => (
        <div key={item.id} className="item row">
          <Margin label={t('fields.prescribed')} />
          <Group wrap="nowrap" align="start">
            <PrescribedName prescribed={item.prescribed} />
            {joined(item.notSubstitutable && t('notSubstitutable'), item.packs !== null && `× ${item.packs}`)}
          </Group>
          {item.lines.map((line) => (
            <LineFacts key={line.id} line={line} />
          ))}
        </div>
      ))}
    </Paper>
  );
}

export function VisitDetail({ id, onClose }: { id: string; onClose(): void }): ReactElement | null {
  const { t } = useTranslation(['register', 'counter', 'app']);
  const { formatInstant } = useFormat();
  const { ledger, operator, country, settings } = useWorkstation();
  const [visit] = useLiveQuery(() => readVisits(ledger, [id]), [ledger, id]) ?? [];
  const patientId = visit?.record.patient?.id;
  useEffect(() => {
    if (patientId) void recordViewing(ledger, operator.id, patientId);
  }, [ledger, operator.id, patientId]);
  if (!visit) return null;

  const { record, state, delivery } = visit;
  const { patient, performer } = record;
  const sent = delivery?.type === 'visit-sent' ? delivery : null;
  const { edition } = sent?.rules ?? settings.rules.current;
  return (
    <Drawer
      opened
      onClose={onClose}
      position="right"
      size={640}
      title={<b>{t('detailTitle', { when: formatInstant(record.confirmedAt) })}</b>}
      closeButtonProps={{ 'aria-label': t('app:close') }}
    >
      <Stack gap="sm">
        <Group justify="space-between" align="start">
          <div>
            <Text fw={650}>{patient ? joined(fullName(patient), patient.id) : t('counter:anonymous')}</Text>
            <Text size="xs" c="dimmed">
              {t('dispensedBy', { name: performer.name, id: performer.personId })}
            </Text>
          </div>
          <Stack gap={2} align="end">
            <SyncBadge state={state} />
            <Text size="xs" c="dimmed">
              {sent && formatInstant(sent.at)}
            </Text>
          </Stack>
        </Group>
        {state === 'refused' && (
          <Alert color="red" py="xs">
            <RefusalReason visit={visit} />
          </Alert>
        )}
        {record.prescriptions.map((prescription) => (
          <PrescriptionFacts key={prescription.id} prescription={prescription} />
        ))}
        {record.overTheCounter.length > 0 && (
          <Paper withBorder>
            <Text size="sm" fw={700} px="sm" py={8}>
              {t('counter:overTheCounter')}
            </Text>
            <div className="item row">
              {record.overTheCounter.map((line) => (
                <LineFacts key={line.id} line={line} />
              ))}
            </div>
          </Paper>
        )}
        {record.overrides.map(({ warning, rule, reason }) => (
          <Alert key={warning} color="yellow" py="xs">
            {t(`overridden.${rule}`, { defaultValue: rule })}: {t('counter:override.given', { reason })}
          </Alert>
        ))}
        <Group justify="end">
          <Amounts charges={record.charges} />
        </Group>
        <details>
          <summary style={{ cursor: 'pointer', lineHeight: '24px' }}>{t('technical')}</summary>
          <Text size="xs" my={4}>
            {t('checkedWith', {
              rules: joined(
                record.checkedWith.edition,
                record.checkedWith.pack &&
                  `${record.checkedWith.pack.name} ${record.checkedWith.pack.version}`,
              ),
            })}
          </Text>
          {sent && (
            <Code block mb="xs">
              {sent.receipt.map(({ location }) => location).join('\n')}
            </Code>
          )}
          <Text size="xs" my={4}>
            {t('bundleNote')}
          </Text>
          <Code block fz={11} style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {JSON.stringify(country.project(record, edition).bundle, null, 2)}
          </Code>
        </details>
      </Stack>
    </Drawer>
  );
}
