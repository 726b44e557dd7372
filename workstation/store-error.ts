import type { HostError, HostErrorCode, HostReply } from '../core/bridge/host';
import { fail, ok, type Result } from '../core/result';

export type StoreErrorCode =
  | HostErrorCode
  /** IndexedDB would not open, read or write. */
  | 'database'
  /** The change is in the journal, and so is safe, but the database has not taken it yet. */
  | 'database-behind'
  | 'clock-backwards'
  | 'owner-only'
  | 'last-owner'
  | 'wrong-secret'
  | 'key-missing'
  | 'pack-missing'
  /** The visit was corrected or reversed after this correction was begun. */
  | 'amended-since'
  | 'already-open'
  | 'not-a-backup'
  | 'cut';

export interface StoreError {
  code: StoreErrorCode;
  /** For support staff. Never holds patient data. */
  detail: string;
}

export type Outcome<T = null> = Promise<Result<T, StoreError>>;

/** Thrown inside the store, and turned into a result at its edge by `attempt`. */
export class StoreFault extends Error implements StoreError {
  constructor(
    readonly code: StoreErrorCode,
    readonly detail = '',
  ) {
    super(`${code}: ${detail}`);
  }
}

export function valueOf<T>(result: Result<T, HostError | StoreError>): T {
  if (!result.ok) throw new StoreFault(result.error.code, result.error.detail);
  return result.value;
}

export const fromHost = async <T>(reply: HostReply<T>): Promise<T> => valueOf(await reply);

export function storeErrorOf(thrown: unknown): StoreError {
  if (thrown instanceof StoreFault) return { code: thrown.code, detail: thrown.detail };
  const { name, inner } = (thrown ?? {}) as { name?: string; inner?: { name?: string } };
  const names = [name, inner?.name];
  // Only names: a database's messages can quote the row.
  return {
    code: names.includes('QuotaExceededError') ? 'disk-full' : 'database',
    detail: names.join(' ').trim(),
  };
}

export async function attempt<T>(work: () => Promise<T>): Outcome<T> {
  try {
    return ok(await work());
  } catch (thrown) {
    return fail(storeErrorOf(thrown));
  }
}
