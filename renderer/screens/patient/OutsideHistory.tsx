import { Button, FileButton, Group, Paper, Stack, Text } from '@mantine/core';
import { IconFileExport, IconFileImport, IconWorld } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { download } from '../../page/download';
import { EmptyState } from '../../components/controls/EmptyState';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { today } from '../../../workstation/today';
import { useTask } from '../../hooks/use-task';
import { exportMedicationRecord } from '../../../workstation/commands/medication-record';
import { readOutsideHistory } from '../../../workstation/queries/outside-history';
import { valueOf } from '../../../workstation/store-error';
import { ImportRecordDialog } from './ImportRecordDialog';
import { OutsideTable } from './OutsideTable';
import type { PatientTabProps } from '../../components/patient/tab-props';

/** The patient's record on its way out, and what other pharmacies' records brought in. */
export function OutsideHistory({ profile, supplies }: PatientTabProps): ReactElement {
  const { t } = useTranslation('record');
  const { ledger, operator, pharmacy, practice } = useWorkstation();
  const { patient } = profile;
  const entries = useLiveQuery(() => readOutsideHistory(ledger, patient.id), [ledger, patient.id]);
  const [file, setFile] = useState<File | null>(null);
  const resetPicker = useRef<() => void>(null);
  const task = useTask();

  async function save(): Promise<void> {
    const json = valueOf(await exportMedicationRecord(ledger, operator.id, pharmacy, profile));
    // A file's name shows where its content does not, so it names no patient.
    const name = `medication-record${practice ? '-practice' : ''}-${today()}.json`;
    download(name, new Blob([json], { type: 'application/fhir+json' }));
  }

  function close(): void {
    setFile(null);
    resetPicker.current?.();
  }

  return (
    <Stack gap="sm">
      <Group gap="xs" wrap="nowrap">
        <Text size="sm" c="dimmed" flex={1}>
          {t('explanation')} {t(operator.role === 'owner' ? 'unencrypted' : 'ownerExports')}
        </Text>
        <FileButton accept=".json" resetRef={resetPicker} onChange={setFile}>
          {(props) => (
            <Button variant="default" size="xs" leftSection={<IconFileImport size={16} />} {...props}>
              {t('import')}
            </Button>
          )}
        </FileButton>
        {operator.role === 'owner' && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconFileExport size={16} />}
            loading={task.busy}
            onClick={() => task.run(save)}
          >
            {t('export')}
          </Button>
        )}
      </Group>
      <ErrorAlert error={task.error} />
      {entries && (
        <Paper withBorder>
          {entries.length === 0 ? (
            <EmptyState icon={IconWorld} title={t('empty')} hint={t('emptyHint')} />
          ) : (
            <OutsideTable entries={entries} ours={new Set(supplies.map(({ id }) => id))} />
          )}
        </Paper>
      )}
      {file && entries && <ImportRecordDialog {...{ file, patient }} stored={entries} onClose={close} />}
    </Stack>
  );
}
