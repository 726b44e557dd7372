import type { Extension, OperationOutcome, OperationOutcomeIssue } from 'fhir/r4';
import { MESSAGES, type MessageId, type MessageParams, type ParamsOf } from './messages';

export type Severity = OperationOutcomeIssue['severity'];

const MESSAGE_SYSTEM = 'urn:banco:validation:message';
const PARAMS_EXTENSION = 'urn:banco:validation:parameters';
const MAX_PARAM_LENGTH = 300;

/** Each text cut at its placeholders: literal, name, literal, ... */
const TEMPLATES = new Map(Object.entries(MESSAGES).map(([id, [, text]]) => [id, text.split(/{{|}}/)]));

/** Input is quoted in messages, so it is kept short; FHIR has no empty strings. */
function shown(value: string): string {
  return value.length > MAX_PARAM_LENGTH ? `${value.slice(0, MAX_PARAM_LENGTH)}…` : value || ' ';
}

/** The id and parameters travel inside the issue as plain FHIR, so they survive storage and HTTP. */
export function createIssue<Id extends MessageId>(
  severity: Severity,
  id: Id,
  params: ParamsOf<Id>,
  location: string,
): OperationOutcomeIssue {
  const parts: Extension[] = [];
  let text = '';
  TEMPLATES.get(id)?.forEach((piece, position) => {
    const value = position % 2 === 1 ? (params as MessageParams)[piece] : undefined;
    if (value === undefined) {
      text += piece;
    } else if (typeof value === 'number') {
      parts.push({ url: piece, valueDecimal: value });
      text += value;
    } else {
      const valueString = shown(value);
      parts.push({ url: piece, valueString });
      text += valueString;
    }
  });
  const issue: OperationOutcomeIssue = {
    severity,
    code: MESSAGES[id][0],
    details: { coding: [{ system: MESSAGE_SYSTEM, code: id }], text },
    expression: [location],
  };
  if (parts.length > 0) issue.extension = [{ url: PARAMS_EXTENSION, extension: parts }];
  return issue;
}

export function outcomeOf(issues: OperationOutcomeIssue[]): OperationOutcome {
  return { resourceType: 'OperationOutcome', issue: issues };
}

export function isError(issue: OperationOutcomeIssue): boolean {
  return issue.severity === 'error' || issue.severity === 'fatal';
}

/** The message behind an issue, for translation. Null when another validator wrote the issue. */
export function describeIssue(issue: OperationOutcomeIssue): { id: MessageId; params: MessageParams } | null {
  const id = issue.details?.coding?.find((coding) => coding.system === MESSAGE_SYSTEM)?.code;
  if (id === undefined || !TEMPLATES.has(id)) return null;
  const parts = issue.extension?.find((extension) => extension.url === PARAMS_EXTENSION)?.extension ?? [];
  const params = Object.fromEntries(
    parts.map((part) => [part.url, part.valueDecimal ?? part.valueString ?? '']),
  );
  return { id: id as MessageId, params };
}
