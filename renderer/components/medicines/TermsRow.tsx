import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PrescribingTerms } from '../../../core/visit/prescribing-terms';
import { useFormat } from '../../wording/use-format';
import { captioned } from '../../wording/captioned';
import { joined } from '../../../core/wording/joined';
import { useLineNotes } from '../../wording/use-line-notes';

/** What the prescriber added to one medicine, as a row of an item's grid. What limits the dispense comes first. */
export function TermsRow({ terms = {} }: { terms: PrescribingTerms | undefined }): ReactElement | null {
  const { t } = useTranslation('terms');
  const { formatInstant } = useFormat();
  const notesOf = useLineNotes();
  const { packsPerDispense, minIntervalDays, reimbursement, status } = terms;
  const labelled = (
    name: 'indication' | 'substitutionReason' | 'organization' | 'medicationLine',
  ): string | undefined => terms[name] && captioned(t(name), terms[name]);
  const limits = joined(
    packsPerDispense !== undefined && t('perDispense', { count: packsPerDispense }),
    minIntervalDays !== undefined && t('interval', { count: minIntervalDays }),
  );
  const rest = joined(
    labelled('substitutionReason'),
    labelled('indication'),
    notesOf(terms),
    reimbursement && t(`reimbursements.${reimbursement}`, { defaultValue: reimbursement }),
    labelled('organization'),
    labelled('medicationLine'),
    status &&
      (status.code !== 'active' || status.reason !== null || status.changedAt !== null) &&
      [
        captioned(t('status'), t(`statuses.${status.code}`, { defaultValue: status.code })),
        status.changedAt && formatInstant(status.changedAt),
        status.reason,
      ]
        .filter(Boolean)
        .join(', '),
  );
  if (!limits && !rest) return null;
  return (
    <>
      <Text size="xs" c="dimmed" style={{ alignSelf: 'start' }}>
        {t('title')}
      </Text>
      <Text size="xs" data-testid="terms" style={{ overflowWrap: 'anywhere' }}>
        <b>{limits}</b>
        {limits && rest && ' · '}
        {rest}
      </Text>
    </>
  );
}
