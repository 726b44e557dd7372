import { Paper, Text, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { field } from '../../../core/visit/field';
import type { Correction } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { useFormat } from '../../wording/use-format';
import { useInput } from './use-counter';
import { useWords } from '../../wording/use-words';

/** Says that the visit in hand is a recorded one being corrected, and takes the reason. */
export function CorrectionCard({ correction }: { correction: Correction }): ReactElement {
  const { t } = useTranslation('counter');
  const words = useWords();
  const { formatInstant } = useFormat();
  const { counter } = useWorkstation();
  const reasonInput = useInput(field(correction.id, 'reason'));
  return (
    <Paper
      px="sm"
      py={8}
      bg="var(--mantine-color-blue-light)"
      component="section"
      aria-label={t('correction.label')}
    >
      <Text size="sm" mb={4}>
        <b>{t('correction.title', { when: formatInstant(correction.handOver.confirmedAt) })}</b>{' '}
        {t('correction.hint')}
      </Text>
      <TextInput
        {...reasonInput}
        size="xs"
        autoComplete="off"
        aria-label={t('fields.reason')}
        placeholder={words.warnings.noReason}
        value={correction.reason}
        onChange={({ currentTarget: { value } }) =>
          counter.edit((visit) => ({ ...visit, corrects: { ...correction, reason: value } }))
        }
      />
    </Paper>
  );
}
