import { basename } from 'node:path';
import type { ListReading } from '../../core/catalog/read-list';
import { FILE_PROBLEMS, ROW_PROBLEMS, type RejectedRow } from '../../core/catalog/reading/problems';
import { MAX_LIST_BYTES } from '../../core/catalog/reading/table';
import { fail, type Result } from '../../core/result';
import { fill } from '../../core/wording/phrasing';
import { readInput, type InputFailure } from './read-input';

const HINTS: Partial<Record<keyof typeof FILE_PROBLEMS, string>> = {
  'no-header': ' A Belgian list needs the columns cnk and name.',
  markup: ' Of JSON, only FHIR Medication resources are read.',
};

export type ListRefusal = InputFailure & { rejected?: RejectedRow[] };

export const reasonOf = ({ code, value }: RejectedRow): string => fill(ROW_PROBLEMS[code], { value });

/** A list of medicines named on the command line. */
export async function readListFile(file: string): Promise<Result<ListReading, ListRefusal>> {
  const bytes = await readInput(file, MAX_LIST_BYTES);
  if (!bytes.ok) return bytes;
  const { readList } = await import('../../core/catalog/read-list');
  const reading = await readList(bytes.value, basename(file));
  if (reading.ok) return reading;
  const { code, value, rejected } = reading.error;
  return fail({
    exitCode: 1,
    message: `${file}: ${fill(FILE_PROBLEMS[code], { value })}${HINTS[code] ?? ''}`,
    rejected,
  });
}
