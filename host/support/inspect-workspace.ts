import { statfs } from 'node:fs/promises';
import { isLoopbackName } from '../../core/bridge/connection';
import type { Workspace } from '../../core/bridge/host';
import { decodeList } from '../../core/catalog/list-document';
import { LIST_KINDS } from '../../core/catalog/product-list';
import type { Part, WorkspaceReport } from '../../core/bridge/host-report';
import { momentOf } from '../../core/support/report-values';
import type { SavedConnection } from '../dossier/saved-connection';
import type { Documents } from '../files/documents';
import type { Journal } from '../journal/journal';
import { SEGMENT_SIZE } from '../journal/journal-folder';
import { hostErrorOf } from '../refusal';
import type { WorkspaceFiles } from '../workspace-files';

export interface Inspection extends WorkspaceFiles {
  dataDir: string;
  workspace: Workspace;
  /** Practice has none. */
  saved: SavedConnection | null;
  /** Null: the default folder. */
  backupFolder: string | null;
  entriesToCheck: number;
}

const part = <T>(reading: Promise<T>): Promise<Part<T>> =>
  reading.catch((error: unknown) => ({ error: hostErrorOf(error).code }));

/** A file at a time, so that the counter can go on saving. */
async function checkJournal(journal: Journal, limit: number): Promise<WorkspaceReport['journal']> {
  const { lastSeq } = await journal.head();
  const checked = Math.min(limit, lastSeq);
  let damaged = 0;
  for (let from = lastSeq - checked + 1; from <= lastSeq; from += SEGMENT_SIZE) {
    damaged += (await journal.read(from, Math.min(SEGMENT_SIZE, lastSeq - from + 1))).damaged.length;
  }
  return { entries: lastSeq, checked, damaged };
}

async function readLists(documents: Documents): Promise<WorkspaceReport['lists']> {
  const lists: Exclude<WorkspaceReport['lists'], { error: unknown }> = {};
  for (const kind of LIST_KINDS) {
    const text = await documents.read(`list-${kind}`);
    if (text === null) continue;
    const list = decodeList(text);
    lists[kind] = list.ok
      ? { date: momentOf(list.value.listDate), packs: list.value.products.length }
      : { error: list.error };
  }
  return lists;
}

async function describeConnection(saved: SavedConnection | null): Promise<WorkspaceReport['connection']> {
  const summary = await saved?.summary();
  if (!summary) return null;
  const { protocol, hostname } = new URL(summary.baseUrl);
  const { login, settings, certificate } = summary;
  return {
    login,
    https: protocol === 'https:',
    loopback: isLoopbackName(hostname),
    proxy: settings ? settings.proxy !== undefined : null,
    authorities: settings ? (settings.authorities?.length ?? 0) : null,
    certificateValidTo: momentOf(certificate?.validTo),
  };
}

/** Only reads. */
export async function inspectWorkspace(inspection: Inspection): Promise<WorkspaceReport> {
  const { dataDir, workspace, documents, journal, backups, backupFolder } = inspection;
  return {
    workspace,
    freeMegabytes: await part(
      statfs(dataDir).then(({ bavail, bsize }) => Math.floor((bavail * bsize) / 1e6)),
    ),
    hasKeyring: await part(documents.list().then((names) => names.includes('keyring'))),
    journal: await part(checkJournal(journal, inspection.entriesToCheck)),
    backups: await part(
      backups.list(backupFolder).then(({ files }) => ({
        folder: backupFolder === null ? 'default' : 'chosen',
        count: files.length,
        newest: momentOf(files[0]?.createdAt),
        bytes: files[0]?.bytes ?? null,
      })),
    ),
    lists: await part(readLists(documents)),
    profilePacks: await part(
      documents.list().then((names) => names.filter((name) => name.startsWith('pack-')).length),
    ),
    connection: await part(describeConnection(inspection.saved)),
  };
}
