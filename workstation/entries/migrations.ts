import type { Entry } from './events';
import { StoreFault } from '../store-error';

type Stored = { format: number };

/** The nth turns an entry of format n into one of format n + 1. Entries are upgraded as they are read, never rewritten. */
export type EntryMigration = (entry: Stored) => object;

const ENTRY_MIGRATIONS: readonly EntryMigration[] = [];

export const ENTRY_FORMAT = ENTRY_MIGRATIONS.length + 1;

export function upgradeEntry(stored: Stored, migrations = ENTRY_MIGRATIONS): Entry {
  if (stored.format > migrations.length + 1)
    throw new StoreFault('newer-format', `Entry format ${stored.format}`);
  return migrations
    .slice(stored.format - 1)
    .reduce<Stored>((entry, migrate) => ({ ...migrate(entry), format: entry.format + 1 }), stored) as Entry;
}
