import { Code, Text } from '@mantine/core';
import type { OperationOutcomeIssue } from 'fhir/r4';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { FieldName } from '../../../core/visit/field';
import { describeIssue } from '../../../core/validation/outcome';
import { captioned } from '../../wording/captioned';

interface Props {
  issue: OperationOutcomeIssue;
  /** The field that the issue is about, when known. */
  name: FieldName | null;
}

/** One problem found by a validator, ours or the dossier's: what to do first, and the FHIR path behind "details". */
export function IssueText({ issue, name }: Props): ReactElement {
  const { t } = useTranslation(['counter', 'validation']);
  const known = describeIssue(issue);
  const original = issue.details?.text ?? issue.diagnostics ?? issue.code;
  const path = issue.expression?.[0] ?? issue.location?.[0];

  let message = known ? t(`validation:messages.${known.id}`, known.params) : original;
  if (name === 'substitution' && issue.code === 'required' && path?.includes('reason'))
    message = t('fixes.reason');
  else if (name === 'exemptionEnd' && issue.code === 'invariant') message = t('fixes.period');
  else if (name) message = captioned(t(`fields.${name}`), message);

  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Text size="sm" c="inherit">
        {message}
      </Text>
      <details>
        <Text component="summary" size="xs" c="inherit" lh="24px" style={{ cursor: 'pointer' }}>
          {t('fhirDetails')}
        </Text>
        {path && <Code>{path}</Code>}
        <Text size="xs" c="inherit" lang="en">
          {original}
        </Text>
      </details>
    </div>
  );
}
