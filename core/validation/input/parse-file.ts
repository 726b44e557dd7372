import type { OperationOutcomeIssue } from 'fhir/r4';
import { fail, ok, type Result } from '../../result';
import { decodeText } from '../../text/decode-text';
import { LIMITS } from '../limits';
import type { MessageId, ParamsOf } from '../messages';
import { createIssue } from '../outcome';
import { scanJson } from './scan-json';

export const MAX_FILE_BYTES = LIMITS.fileMegabytes * 2 ** 20;

type Parsed = Result<unknown, OperationOutcomeIssue>;

const refuse = <Id extends MessageId>(id: Id, params: ParamsOf<Id>): Parsed =>
  fail(createIssue('error', id, params, 'Resource'));

/** The JSON in a file as editors save it, or an issue that says what is wrong and where. */
export function parseFile(bytes: Uint8Array): Parsed {
  if (bytes.length > MAX_FILE_BYTES) return refuse('fileTooLarge', { limit: LIMITS.fileMegabytes });
  return parseText(decodeText(bytes).replace(/^\uFEFF+/, ''));
}

/** `firstLine` is where the text starts in its file. */
export function parseText(text: string, firstLine = 1): Parsed {
  const start = text.search(/\S/);
  if (start < 0) return refuse('fileEmpty', {});
  if (text[start] === '<') return refuse('fileIsXml', {});
  const fault = scanJson(text);
  if (!fault) return ok(JSON.parse(text));
  switch (fault.id) {
    case 'tooDeep':
      return refuse(fault.id, { limit: LIMITS.jsonDepth });
    case 'tooManyElements':
      return refuse(fault.id, { limit: LIMITS.values });
    case 'jsonDuplicateKey':
      return refuse(fault.id, { ...positionOf(text, fault.at, firstLine), name: fault.name });
    case 'jsonSyntax':
      if (fault.at === start && isBinary(text)) return refuse('fileNotText', {});
      return refuse(fault.id, { ...positionOf(text, fault.at, firstLine), reason: fault.reason });
  }
}

// eslint-disable-next-line no-control-regex -- no text has them
const isBinary = (text: string): boolean => /[\x00-\x08]/.test(text.slice(0, 4096));

function positionOf(text: string, at: number, firstLine: number): { line: number; column: number } {
  let line = firstLine;
  let lineStart = 0;
  for (let index = 0; index < at; index++) {
    if (text[index] !== '\n' && (text[index] !== '\r' || text[index + 1] === '\n')) continue;
    line++;
    lineStart = index + 1;
  }
  return { line, column: at - lineStart + 1 };
}
