import { fail, ok, type Result } from '../../result';
import type { FileProblem, RejectedRow } from '../reading/problems';
import type { Entry } from '../reading/table-rows';

/** Unlike packs, two entries may speak of one pair, and both are kept. */
export function keptEntries<T>(
  entries: Entry<T>[],
): Result<{ kept: T[]; rejected: RejectedRow[] }, FileProblem> {
  const kept = entries.flatMap(({ read }) => (read.ok ? [read.value] : []));
  const rejected = entries.flatMap(({ line, read }) => (read.ok ? [] : [{ line, ...read.error }]));
  if (kept.length > 0) return ok({ kept, rejected });
  return fail(rejected.length > 0 ? { code: 'all-rejected', rejected } : { code: 'no-rows' });
}
