import { Alert, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import {
  dosageOf,
  type Item,
  type Line,
  type Prescription,
  type VisitRecord,
} from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { colon } from '../../wording/captioned';
import { Amounts } from '../../components/charges/Amounts';
import { joined } from '../../../core/wording/joined';
import { PrescribedName } from '../../components/medicines/PrescribedName';
import { ChargeTable } from '../../components/charges/ChargeTable';
import { TermsRow } from '../../components/medicines/TermsRow';
import { useLineNotes } from '../../wording/use-line-notes';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { ProductName } from '../../components/medicines/ProductName';
import { formatDate } from '../../../core/wording/phrasing';
import { useFormat } from '../../wording/use-format';

const Margin = ({ label }: { label: string }): ReactElement => (
  <Text size="xs" c="dimmed" style={{ alignSelf: 'start' }}>
    {label}
  </Text>
);

function LineFacts({ line, item = null }: { line: Line; item?: Item | null }): ReactElement {
  const { t } = useTranslation(['counter', 'register']);
  const { offers } = useWorkstation().country;
  const dosage = dosageOf(line, item);
  const notes = useLineNotes()(line);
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
        {dosage && (
          <Text size="xs">
            {t('dosage')} {dosage.text}
          </Text>
        )}
        {notes && <Text size="xs">{notes}</Text>}
        {substitution && (
          <Text size="xs">
            {t('fields.substitution')}
            {colon()}
            {joined(
              t(`substitutionTypes.${substitution.type}`),
              substitution.reason && t(`substitutionReasons.${substitution.reason}`),
            )}
          </Text>
        )}
        {offers.recordIds && (
          <Text size="xs" c="dimmed">
            {offers.recordIds.line} {line.id}
          </Text>
        )}
      </div>
    </>
  );
}

function PrescriptionFacts({ prescription }: { prescription: Prescription }): ReactElement {
  const { t } = useTranslation('counter');
  const nameOf = usePrescriptionName();
  const { issuedOn, validFrom, validUntil, prescriber, exemption, items } = prescription;
  return (
    <Paper withBorder>
      <Stack gap={0} px="sm" py={8}>
        <b>{nameOf(prescription)}</b>
        <Text size="xs">
          {joined(
            issuedOn && `${t('fields.issuedOn')} ${formatDate(issuedOn)}`,
            validFrom && `${t('fields.validFrom')} ${formatDate(validFrom)}`,
            validUntil && `${t('fields.validUntil')} ${formatDate(validUntil)}`,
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
          <TermsRow terms={item.terms} />
          {item.hold && (
            <>
              <Margin label={t(`hold.kinds.${item.hold.kind}`)} />
              <Text size="sm">{t(`hold.reasons.${item.hold.reason}`)}</Text>
            </>
          )}
          {item.lines.map((line) => (
            <LineFacts key={line.id} line={line} item={item} />
          ))}
        </div>
      ))}
    </Paper>
  );
}

/** What one form of a record says was handed over, and on what terms. */
export function RecordFacts({ record }: { record: VisitRecord }): ReactElement {
  const { t } = useTranslation(['register', 'counter']);
  const { offers } = useWorkstation().country;
  const { formatInstant } = useFormat();
  return (
    <Stack gap="sm">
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
          {t(`overridden.${rule}`, { defaultValue: rule })}
          {colon()}
          {t('counter:override.given', { reason })}
        </Alert>
      ))}
      {(record.collectedBy || record.enteredAt) && (
        <Text size="sm">
          {joined(
            record.collectedBy && `${t('counter:fields.collectedBy')} ${record.collectedBy}`,
            record.collectorDocument,
            record.enteredAt && t('enteredAt', { when: formatInstant(record.enteredAt) }),
          )}
        </Text>
      )}
      {offers.recordIds && (
        <Text size="xs" c="dimmed">
          {offers.recordIds.visit} {record.id}
        </Text>
      )}
      {offers.charges && (
        <>
          <ChargeTable record={record} />
          <Group justify="end">
            <Amounts charges={record.charges} />
          </Group>
        </>
      )}
    </Stack>
  );
}
