import { Alert, Button, Group, Modal, Progress, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ImportPreview } from './ImportPreview';
import { RejectedRows } from './preview-tables';
import type { ImportStep, ListImport } from './use-list-import';

interface Props {
  listImport: ListImport;
  onPick: () => void;
}

export function ImportDialog({ listImport, onPick }: Props): ReactElement | null {
  const { t } = useTranslation('catalog');
  const { step, cancel, confirm } = listImport;
  if (!step) return null;
  return (
    <Modal
      opened
      size={820}
      title={t('import.title', { file: step.fileName })}
      onClose={cancel}
      closeOnClickOutside={false}
      withCloseButton={false}
      styles={{ title: { overflowWrap: 'anywhere' } }}
    >
      <Stack gap="sm">
        <StepBody step={step} />
        <Group justify="flex-end" gap="sm">
          <Button variant="default" data-autofocus disabled={step.at === 'saving'} onClick={cancel}>
            {t(step.at === 'refused' ? 'import.close' : 'import.cancel')}
          </Button>
          {step.at === 'refused' && <Button onClick={onPick}>{t('import.another')}</Button>}
          {(step.at === 'preview' || step.at === 'saving') && (
            <Button loading={step.at === 'saving'} onClick={() => void confirm()}>
              {t(step.preview.changes.older ? 'import.confirmAnyway' : 'import.confirm')}
            </Button>
          )}
        </Group>
      </Stack>
    </Modal>
  );
}

function StepBody({ step }: { step: ImportStep }): ReactElement {
  const { t } = useTranslation('catalog');
  switch (step.at) {
    case 'reading':
      return (
        <>
          <Text size="sm">{t('import.reading')}</Text>
          <Progress value={Math.round(step.done * 100)} aria-label={t('import.reading')} />
        </>
      );
    case 'preview':
    case 'saving':
      return <ImportPreview preview={step.preview} />;
    case 'refused':
      return (
        <>
          <Alert color="red" title={t('import.refused')} icon={<IconAlertCircle aria-hidden />}>
            {t(`importErrors.${step.refusal.code}`, { value: step.refusal.value })}
          </Alert>
          {step.refusal.rejected && <RejectedRows rows={step.refusal.rejected} />}
        </>
      );
  }
}
