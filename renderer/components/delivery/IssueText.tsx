import { Code, Text } from '@mantine/core';
import type { OperationOutcomeIssue } from 'fhir/r4';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { FieldName } from '../../../core/visit/field';
import { useWords } from '../../wording/use-words';
import { pathOf } from '../../../core/dossier/exchange';
import { issueText, originalText } from '../../../core/wording/problems';

interface Props {
  issue: OperationOutcomeIssue;
  /** The field that the issue is about, when known. */
  name: FieldName | null;
}

/** One problem found by a validator, ours or the dossier's: what to do first, and the FHIR path behind "details". */
export function IssueText({ issue, name }: Props): ReactElement {
  const { t } = useTranslation('counter');
  const message = issueText(issue, name, useWords());
  const path = pathOf(issue);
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
          {originalText(issue)}
        </Text>
      </details>
    </div>
  );
}
