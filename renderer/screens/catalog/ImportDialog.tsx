import { Alert, Button, Group, Loader, Progress, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '../../components/controls/Dialog';
import { ImportPreview } from './ImportPreview';
import { RejectedRows } from './preview-tables';
import type { ImportStep, ListImport } from './use-list-import';

interface Props {
  listImport: ListImport;
  onPick: () => void;
}

export function ImportDialog({ listImport, onPick }: Props): ReactElement | null {
  const { t } = useTranslation('catalog');
  const { step, cancel, confirm, update } = listImport;
  if (!step) return null;
  const wanted = step.at === 'refused' && step.wanted;
  return (
    <Dialog
      size={820}
      title={t('import.title', { file: step.fileName })}
      onClose={cancel}
      closeOnClickOutside={false}
      withCloseButton={false}
      styles={{ title: { fontWeight: 650, overflowWrap: 'anywhere' } }}
    >
      <Stack gap="sm">
        <StepBody step={step} />
        <Group justify="flex-end" gap="sm">
          <Button variant="default" data-autofocus disabled={step.at === 'saving'} onClick={cancel}>
            {t(step.at === 'refused' ? 'import.close' : 'import.cancel')}
          </Button>
          {step.at === 'refused' && (
            <Button variant={wanted ? 'default' : undefined} onClick={onPick}>
              {t(wanted ? 'empty.action' : 'import.another')}
            </Button>
          )}
          {wanted && <Button onClick={() => void update(wanted)}>{t('update.retry')}</Button>}
          {(step.at === 'preview' || step.at === 'saving') && (
            <Button loading={step.at === 'saving'} onClick={() => void confirm()}>
              {t(step.preview.changes.older ? 'import.confirmAnyway' : 'import.confirm')}
            </Button>
          )}
        </Group>
      </Stack>
    </Dialog>
  );
}

function StepBody({ step }: { step: ImportStep }): ReactElement {
  const { t } = useTranslation('catalog');
  switch (step.at) {
    case 'downloading':
      return (
        <Group role="status" gap="sm">
          <Loader size="sm" />
          <Text size="sm">{t('update.downloading')}</Text>
        </Group>
      );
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
