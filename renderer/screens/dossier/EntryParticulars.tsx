import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import type { DossierEntry } from '../../../core/dossier/entry';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { joined } from '../../../core/wording/joined';
import { TermsRow } from '../../components/medicines/TermsRow';
import { useLineNotes } from '../../wording/use-line-notes';
import { formatDate } from '../../../core/wording/phrasing';
import { useFormat } from '../../wording/use-format';

/** What an entry says beyond the table's columns. What only traces it is folded away. */
export function EntryParticulars({ entry }: { entry: DossierEntry }): ReactElement {
  const { t } = useTranslation(['counter', 'register', 'terms']);
  const { recordIds } = useWorkstation().country.offers;
  const { formatInstant } = useFormat();
  const notesOf = useLineNotes();
  const { at, packs, dose, particulars = {} } = entry;
  const { statusReason, offLabel, substitution, expiry, collectedBy, recordedAt, terms } = particulars;
  const { dispenseId, visitId, medicationLine } = particulars;
  const entered = new Date(recordedAt ?? '');
  const facts = joined(
    statusReason,
    // Without packs, the dose has the column of amounts.
    packs !== null && dose && `${t('dosage')} ${dose}`,
    notesOf({ offLabel }),
    substitution !== undefined &&
      captioned(
        t('fields.substitution'),
        substitution?.reason && t(`substitutionReasons.${substitution.reason}`),
      ),
    expiry && `${t('fields.expiry')} ${formatDate(expiry)}`,
    collectedBy && `${t('fields.collectedBy')} ${collectedBy}`,
    recordedAt?.includes('T') &&
      recordedAt !== at &&
      !Number.isNaN(entered.getTime()) &&
      t('register:enteredAt', { when: formatInstant(instantOf(entered)) }),
  );
  const traces = [
    [recordIds?.line, dispenseId],
    [recordIds?.visit, visitId],
    [t('terms:medicationLine'), medicationLine],
  ].filter((pair) => pair.every(Boolean));
  return (
    <>
      {facts && <Text size="xs">{facts}</Text>}
      <TermsRow terms={terms && { ...terms, note: undefined }} />
      {traces.length > 0 && (
        <details>
          <Text component="summary" size="xs" c="dimmed">
            {joined(...traces.map(([name]) => name))}
          </Text>
          {traces.map(([name, value]) => (
            <Text key={name} size="xs" style={{ overflowWrap: 'anywhere' }}>
              {name} {value}
            </Text>
          ))}
        </details>
      )}
    </>
  );
}
