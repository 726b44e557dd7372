import { Dexie, type EntityTable } from 'dexie';
import type { Workspace } from '../../core/bridge/host';
import type { ListKind } from '../../core/catalog/catalog';

/** One record a list, so that replacing a list is one atomic write. */
export interface StoredList {
  kind: ListKind;
  /** As `encodeList` wrote it, format version included. */
  document: string;
  /** Whether the host has been given this very document. */
  onDisk: boolean;
}

export type ListDatabase = Dexie & { lists: EntityTable<StoredList, 'kind'> };

const NAMES: Record<Workspace, string> = { real: 'banco-catalog', practice: 'banco-practice-catalog' };

export function openListDatabase(workspace: Workspace): ListDatabase {
  const database = new Dexie(NAMES[workspace], { chromeTransactionDurability: 'strict' }) as ListDatabase;
  database.version(1).stores({ lists: 'kind' });
  return database;
}

/** Deletes the database only. Lists that the host still has come back at the next opening. */
export function deleteCatalog(workspace: Workspace): Promise<void> {
  return Dexie.delete(NAMES[workspace]);
}
