import { StoreFault } from '../store-error';
import { eventFromFormat1 } from './format-1';

/** An entry of any format, before its shape is known. */
export interface StoredEntry {
  format: number;
  event?: unknown;
}

/** The nth turns an entry of format n into one of format n + 1. Entries are upgraded as they are read, never rewritten. */
export type EntryMigration = (entry: StoredEntry) => object;

const ENTRY_MIGRATIONS: readonly EntryMigration[] = [
  (entry) => ({ ...entry, event: eventFromFormat1(entry.event) }),
];

export const ENTRY_FORMAT = ENTRY_MIGRATIONS.length + 1;

export function upgradeEntry(stored: StoredEntry, migrations = ENTRY_MIGRATIONS): StoredEntry {
  if (stored.format > migrations.length + 1)
    throw new StoreFault('newer-format', `Entry format ${stored.format}`);
  return migrations
    .slice(stored.format - 1)
    .reduce<StoredEntry>((entry, migrate) => ({ ...migrate(entry), format: entry.format + 1 }), stored);
}
