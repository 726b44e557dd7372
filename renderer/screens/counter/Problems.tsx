import { Alert, Button, Group, Text, TextInput } from '@mantine/core';
import { IconAlertTriangle, IconHandStop } from '@tabler/icons-react';
import { useId, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { override } from '../../../core/visit/edits';
import { fieldKey } from '../../../core/visit/field';
import type { Warning } from '../../../core/checks/warnings';
import { useWorkstation } from '../../hooks/workstation-context';
import { IssueText } from '../../components/delivery/IssueText';
import { InteractionDetails } from './InteractionDetails';
import { focusOn, SCAN_INPUT, useCounter } from './use-counter';
import { useWords } from '../../wording/use-words';
import { warningText } from '../../../core/wording/problems';

const USUAL_REASONS = ['prescriber', 'patient', 'change', 'travel'] as const;

function Overridable({ warning }: { warning: Warning }): ReactElement {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const given = useCounter(({ visit }) => visit.overrides.find((each) => each.warning === warning.key));
  const text = warningText(warning, useWords());
  const [reason, setReason] = useState('');
  const suggestions = useId();
  if (given) {
    return (
      <Text size="xs" c="dimmed" mt={4}>
        {text} {t('override.given', { reason: given.reason })}
      </Text>
    );
  }
  return (
    <Alert color="yellow" icon={<IconAlertTriangle size={18} />} py={6} mt={6}>
      {text}
      {warning.interaction && <InteractionDetails interaction={warning.interaction} />}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (reason.trim() === '') return;
          counter.edit((draft) =>
            override(draft, { warning: warning.key, rule: warning.rule, reason: reason.trim() }),
          );
          focusOn(SCAN_INPUT);
        }}
      >
        <Group gap="xs" mt={4}>
          <TextInput
            id={`override-${fieldKey(warning.field)}`}
            size="xs"
            flex={1}
            autoComplete="off"
            list={suggestions}
            aria-label={t('override.reason')}
            placeholder={t('override.reason')}
            value={reason}
            onChange={(event) => setReason(event.currentTarget.value)}
          />
          <datalist id={suggestions}>
            {USUAL_REASONS.map((usual) => (
              <option key={usual} value={t(`override.usual.${usual}`)} />
            ))}
          </datalist>
          <Button type="submit" size="xs" variant="default" disabled={reason.trim() === ''}>
            {t('override.proceed')}
          </Button>
        </Group>
      </form>
    </Alert>
  );
}

/** What stands in the way at the fields of one patient, prescription, item or line, shown right under them. */
export function Problems({ owner }: { owner: string }): ReactElement | null {
  const review = useCounter(
    ({ review }) =>
      review && [...review.warnings, ...review.issues].some(({ field }) => field.owner === owner) && review,
  );
  const words = useWords();
  if (!review) return null;
  const stop = { color: 'red', icon: <IconHandStop size={18} />, py: 6, mt: 6, tabIndex: -1 };
  return (
    <>
      {review.warnings
        .filter(({ field, level }) => field.owner === owner && level !== 'note')
        .map((warning) =>
          warning.level === 'override' ? (
            <Overridable key={warning.key} warning={warning} />
          ) : (
            <Alert key={warning.key} id={`problem-${fieldKey(warning.field)}`} {...stop}>
              {warningText(warning, words)}
            </Alert>
          ),
        )}
      {review.issues
        .filter(({ field }) => field.owner === owner)
        .map(({ issue, field }, at) => (
          <Alert key={at} id={`problem-${fieldKey(field)}`} {...stop}>
            <IssueText issue={issue} name={field.name} />
          </Alert>
        ))}
    </>
  );
}
