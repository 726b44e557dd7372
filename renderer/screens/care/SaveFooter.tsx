import { Alert, Button, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { IssueText } from '../../components/delivery/IssueText';
import type { CareSave } from './use-care-save';

export function SaveProblems({ save: { error, issues } }: { save: CareSave }): ReactElement {
  const { t } = useTranslation('care');
  if (error?.code === 'amended-since')
    return (
      <Alert color="red" py="xs">
        {t('line.changedSince')}
      </Alert>
    );
  if (issues.length === 0) return <ErrorAlert error={error} />;
  return (
    <Alert color="red" py="xs" title={t('breaksProfile')}>
      {issues.map((issue, at) => (
        <IssueText key={at} issue={issue} name={null} />
      ))}
    </Alert>
  );
}

export function SaveFooter({
  save,
  label,
  onClose,
}: {
  save: CareSave;
  label: string;
  onClose(): void;
}): ReactElement {
  const { t } = useTranslation('patient');
  return (
    <>
      <SaveProblems save={save} />
      <Group gap="xs" justify="end">
        <Button variant="default" onClick={onClose}>
          {t('cancel')}
        </Button>
        <Button type="submit" loading={save.busy}>
          {label}
        </Button>
      </Group>
    </>
  );
}
