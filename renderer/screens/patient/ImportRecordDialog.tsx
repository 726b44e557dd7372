import { Alert, Button, Checkbox, Loader, Stack, Text } from '@mantine/core';
import type { OperationOutcomeIssue } from 'fhir/r4';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName, type Patient } from '../../../core/visit/visit';
import { newsIn, type OutsideEntry } from '../../../core/medication-record/outside-history';
import {
  MAX_RECORD_ENTRIES,
  readMedicationRecord,
  type MedicationRecord,
  type RecordProblem,
} from '../../../core/medication-record/read-record';
import { whoseRecord } from '../../../core/medication-record/whose-record';
import { fail, type Result } from '../../../core/result';
import { MAX_FILE_BYTES, parseFile } from '../../../core/validation/input/parse-file';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { IssueText } from '../../components/delivery/IssueText';
import { joined } from '../../../core/wording/joined';
import { useAnswer } from '../../hooks/use-answer';
import { useTask } from '../../hooks/use-task';
import { formatDate } from '../../../core/wording/phrasing';
import { importOutsideHistory } from '../../../workstation/commands/outside-history';
import { valueOf } from '../../../workstation/store-error';

type Problem = RecordProblem | 'unreadable' | OperationOutcomeIssue;

async function readFile(file: File, practice: boolean): Promise<Result<MedicationRecord, Problem>> {
  // One byte past the limit is enough to be refused for it.
  const bytes = await file
    .slice(0, MAX_FILE_BYTES + 1)
    .arrayBuffer()
    .catch(() => null);
  if (!bytes) return fail('unreadable');
  const json = parseFile(new Uint8Array(bytes));
  return json.ok ? readMedicationRecord(json.value, { practice }) : json;
}

interface Props {
  patient: Patient;
  stored: readonly OutsideEntry[];
  onClose(): void;
}

function Preview({ record, patient, stored, onClose }: Props & { record: MedicationRecord }): ReactElement {
  const { t } = useTranslation('record');
  const { ledger, operator, country, pharmacy } = useWorkstation();
  const [vouched, setVouched] = useState(false);
  const task = useTask();
  const identifier = country.patientIdentifier(patient, pharmacy.region);
  const whose = whoseRecord(record, { identifier, birthDate: patient.birthDate }, country.naming);
  const { name, birthDate, identifiers } = record.patient;
  const named = joined(name, identifiers[0]?.value, birthDate && formatDate(birthDate)) || t('nobody');
  const ours = joined(fullName(patient), patient.id);
  if (whose === 'another') return <Alert color="red">{t('another', { named, ours })}</Alert>;

  const { added, changed, confirmed } = newsIn(record.entries, stored);
  const fresh = added.length + changed.length;
  async function run(): Promise<void> {
    valueOf(await importOutsideHistory(ledger, operator.id, patient, record.entries));
    onClose();
  }
  return (
    <>
      <Text fw={600}>{named}</Text>
      <Text size="sm">
        {fresh === 0
          ? t('nothingNew')
          : t('counts', {
              added: added.length,
              changed: changed.length,
              known: record.entries.length - fresh,
            })}
      </Text>
      {record.skipped > 0 && (
        <Alert color="yellow" py="xs">
          {t('skipped', { count: record.skipped })}
        </Alert>
      )}
      {whose === 'unproven' && fresh > 0 && (
        <Checkbox
          label={t('vouch', { ours })}
          description={t('unproven')}
          checked={vouched}
          onChange={({ currentTarget }) => setVouched(currentTarget.checked)}
        />
      )}
      <ErrorAlert error={task.error} />
      <Button
        loading={task.busy}
        disabled={whose === 'unproven' && fresh > 0 && !vouched}
        onClick={fresh + confirmed.length === 0 ? onClose : () => task.run(run)}
      >
        {t(fresh === 0 ? 'done' : 'confirm')}
      </Button>
    </>
  );
}

export function ImportRecordDialog({ file, ...props }: Props & { file: File }): ReactElement {
  const { t } = useTranslation('record');
  const { practice } = useWorkstation();
  const read = useAnswer(useCallback(() => readFile(file, practice), [file, practice]));
  return (
    <Dialog title={t('importing', { file: file.name })} onClose={props.onClose}>
      <Stack gap="sm">
        {!read && <Loader size="sm" mx="auto" />}
        {read?.ok && <Preview record={read.value} {...props} />}
        {read && !read.ok && (
          <Alert color="red" title={t('refused')}>
            {typeof read.error === 'string' ? (
              t(`problems.${read.error}`, { limit: MAX_RECORD_ENTRIES })
            ) : (
              <IssueText issue={read.error} name={null} />
            )}
          </Alert>
        )}
      </Stack>
    </Dialog>
  );
}
