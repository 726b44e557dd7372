import { basename } from 'node:path';
import { dayOf, instantOf } from '../../core/calendar';
import type { ListReading } from '../../core/catalog/read-list';
import { FILE_PROBLEMS, ROW_PROBLEMS, type RejectedRow } from '../../core/catalog/reading/problems';
import { MAX_LIST_BYTES } from '../../core/catalog/reading/table';
import { fail, type Result } from '../../core/result';
import { fill } from '../../core/wording/phrasing';
import { overLimit, withInput, type InputFailure } from './read-input';

const HINTS: Partial<Record<keyof typeof FILE_PROBLEMS, string>> = {
  'no-header': ' A Belgian list needs the columns cnk and name.',
  markup: " Of JSON, only FHIR Medication resources are read, and of XML only SAM's AMP export.",
};

export type ListRefusal = InputFailure & { rejected?: RejectedRow[] };

export const reasonOf = ({ code, value }: RejectedRow): string => fill(ROW_PROBLEMS[code], { value });

/** A list of medicines named on the command line. */
export async function readListFile(file: string): Promise<Result<ListReading, ListRefusal>> {
  const { readSource } = await import('../../core/catalog/read-source');
  const today = dayOf(instantOf(new Date()));
  const input = await withInput(file, (source) => readSource(source, basename(file), { today }));
  if (!input.ok) return input;
  if (input.value.ok) return input.value;
  const { code, value, rejected } = input.value.error;
  if (code === 'too-large') return fail(overLimit(file, MAX_LIST_BYTES));
  return fail({
    exitCode: 1,
    message: `${file}: ${fill(FILE_PROBLEMS[code], { value })}${HINTS[code] ?? ''}`,
    rejected,
  });
}
