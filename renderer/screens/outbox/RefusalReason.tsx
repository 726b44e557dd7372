import { Button, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../app/workstation-context';
import { ErrorAlert } from '../../components/ErrorAlert';
import { IssueText } from '../../components/IssueText';
import { useTask } from '../../components/use-task';
import { requeue } from '../../store/outbox';
import { valueOf } from '../../store/store-error';
import type { StoredVisit } from '../../store/visits';

const ISSUES_SHOWN = 5;

/** Why the dossier refused a visit, and the way to send it again. */
export function RefusalReason({ visit: { record, delivery } }: { visit: StoredVisit }): ReactElement | null {
  const { t } = useTranslation('register');
  const { ledger, operator, runner } = useWorkstation();
  const task = useTask();
  if (delivery?.type !== 'visit-refused') return null;
  const { status, issues } = delivery.refusal;

  async function resend(): Promise<void> {
    valueOf(await requeue(ledger, operator.id, record.id));
    void runner.runNow();
  }

  return (
    <Stack gap={4} align="start" onClick={(event) => event.stopPropagation()} style={{ cursor: 'auto' }}>
      {(issues.length === 0 || status === 412) && (
        <Text size="sm">{t(status === 412 ? 'outbox.severalMatches' : 'outbox.noReason', { status })}</Text>
      )}
      {issues.slice(0, ISSUES_SHOWN).map((issue, at) => (
        <IssueText key={at} issue={issue} name={delivery.fields[at] ?? null} />
      ))}
      {issues.length > ISSUES_SHOWN && (
        <Text size="xs">{t('outbox.moreIssues', { count: issues.length - ISSUES_SHOWN })}</Text>
      )}
      <Button size="xs" variant="default" loading={task.busy} onClick={() => task.run(resend)}>
        {t('outbox.resend')}
      </Button>
      <ErrorAlert error={task.error} />
    </Stack>
  );
}
