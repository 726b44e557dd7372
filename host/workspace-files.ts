import { join } from 'node:path';
import type { Workspace } from '../core/bridge/host';
import { Backups } from './backup/backups';
import { Documents } from './files/documents';
import { Journal } from './journal/journal';

export interface WorkspaceFiles {
  documents: Documents;
  journal: Journal;
  backups: Backups;
}

const BACKUP_LABELS: Record<Workspace, string> = { real: 'banco', practice: 'banco-practice' };

/** Touches nothing on the disk yet. */
export function workspaceFiles(dataDir: string, workspace: Workspace, now: () => Date): WorkspaceFiles {
  const folder = join(dataDir, workspace);
  const documents = new Documents(join(folder, 'documents'));
  const journal = new Journal(join(folder, 'journal'));
  const label = BACKUP_LABELS[workspace];
  const backups = new Backups({ label, documents, journal }, join(folder, 'backups'), now);
  return { documents, journal, backups };
}
