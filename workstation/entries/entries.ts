import type { SealedEntry } from '../../core/bridge/host';
import type { Change, Entry } from './events';
import { ENTRY_FORMAT } from './migrations';
import { digestOf, type Vault } from '../keys/vault';
import { parseEntry, requireReadable } from './parse-entry';

export interface OpenEntry extends SealedEntry {
  entry: Entry;
}

/** Entries move between journal, database and backup this many at a time. */
export const PAGE = 500;

export type Progress = (done: number, total: number) => void;

const placeOf = (seq: number): string => `entry ${seq}`;

/** Leaves out any that fails its authentication, or is no entry: the other copy or a backup may have it whole. */
export async function openEntries(vault: Vault, entries: readonly SealedEntry[]): Promise<OpenEntry[]> {
  const opened = await Promise.all(
    entries.map(async ({ seq, sealed }) => {
      const entry = parseEntry(await vault.tryUnseal<unknown>(sealed, placeOf(seq)));
      return entry ? [{ seq, sealed, entry }] : [];
    }),
  );
  return opened.flat();
}

/** Seals changes as the entries that follow `head`, each naming the digest of the one before. */
export async function chain(
  vault: Vault,
  head: Pick<Head, 'seq' | 'digest'>,
  changes: readonly Change[],
): Promise<OpenEntry[]> {
  const chained: OpenEntry[] = [];
  let previous = head.digest;
  for (const change of changes) {
    const seq = head.seq + chained.length + 1;
    const entry: Entry = { ...change, format: ENTRY_FORMAT, seq, previous };
    requireReadable(entry);
    const sealed = await vault.seal(entry, placeOf(seq));
    chained.push({ seq, sealed, entry });
    previous = digestOf(sealed);
  }
  return chained;
}

export const sealedOnly = (entries: readonly SealedEntry[]): SealedEntry[] =>
  entries.map(({ seq, sealed }) => ({ seq, sealed }));

export const asRestored = ({ entry: { id, at, actor, event } }: OpenEntry): Change => ({
  id,
  at,
  actor,
  event,
  restored: true,
});

export interface Head {
  seq: number;
  /** Of the last sealed entry. */
  digest: string | null;
  /** The latest time that any entry bears, in milliseconds. */
  latest: number;
}
