import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { BackupFile } from '../../core/bridge/host';
import { BACKUP_EXTENSION } from '../../core/journal/backup-format';
import type { BackupContent, BackupHeader } from '../../core/journal/backup-format';
import { readBackup } from '../../core/journal/read-backup';
import { writeBackup } from '../../core/journal/write-backup';
import type { Documents } from '../files/documents';
import { PARTIAL_SUFFIX, unlessMissing, writeAtomically } from '../files/durable';
import { SerialQueue } from '../files/serial-queue';
import type { Journal } from '../journal/journal';
import { SEGMENT_SIZE } from '../journal/journal-folder';
import { Refusal } from '../refusal';

interface Found {
  file: BackupFile;
  header: BackupHeader;
}

const partsOf = (path: string): ReturnType<typeof readBackup> => readBackup(createReadStream(path));

/** Null for whatever this release cannot tell to be a backup, which is then neither listed nor deleted. */
async function identify(path: string): Promise<Found | null> {
  try {
    for await (const header of partsOf(path)) {
      if (header.kind !== 'header') break;
      return { header, file: { path, createdAt: header.createdAt, bytes: (await stat(path)).size } };
    }
    return null;
  } catch {
    // A shared folder may hold files that are other people's to read.
    return null;
  }
}

/** Newest first. */
async function findBackups(folder: string, vaultId: string | null, suffix: string): Promise<Found[]> {
  const found: Found[] = [];
  for (const name of (await unlessMissing(readdir(folder))) ?? []) {
    const backup = name.endsWith(suffix) ? await identify(join(folder, name)) : null;
    if (backup && (vaultId === null || backup.header.vaultId === vaultId)) found.push(backup);
  }
  return found.sort(
    ({ header: a }, { header: b }) =>
      Date.parse(b.createdAt) - Date.parse(a.createdAt) || b.lastSeq - a.lastSeq,
  );
}

async function verify(path: string): Promise<void> {
  for await (const part of partsOf(path)) {
    if (part.kind === 'error') throw new Refusal('damaged', `The backup did not read back: ${part.detail}`);
  }
}

async function holdsAnyOf(path: string, seqs: Set<number>): Promise<boolean> {
  if (seqs.size === 0) return false;
  for await (const part of partsOf(path)) {
    if (part.kind === 'entries' && part.entries.some(({ seq }) => seqs.has(seq))) return true;
  }
  return false;
}

/** One workspace's backups. The journal is read a segment at a time, so the counter can go on saving. */
export class Backups {
  readonly #queue = new SerialQueue();

  constructor(
    private readonly workspace: { label: string; journal: Journal; documents: Documents },
    private readonly defaultFolder: string,
    private readonly now: () => Date,
  ) {}

  create(chosen: string | null, keep: number): Promise<BackupFile & { leftOut: number }> {
    return this.#queue.run(async () => {
      const { vaultId, lastSeq } = await this.workspace.journal.head();
      if (vaultId === null) throw new Refusal('not-found', 'There is no journal to back up yet.');

      const folder = await this.#folderFor(chosen);
      const createdAt = this.now().toISOString();
      const moment = createdAt.slice(0, 19).replaceAll(':', '');
      const name = `${this.workspace.label}-${moment}Z-${randomBytes(3).toString('hex')}${BACKUP_EXTENSION}`;
      const path = join(folder, name);
      for (const { file } of await findBackups(folder, vaultId, BACKUP_EXTENSION + PARTIAL_SUFFIX)) {
        await rm(file.path, { force: true });
      }
      const earlier = await findBackups(folder, vaultId, BACKUP_EXTENSION);
      const damaged = new Set<number>();
      const bytes = writeBackup({ vaultId, createdAt, lastSeq }, this.#contents(lastSeq, damaged));
      await writeAtomically(path, bytes, verify);

      for (const { file, header } of earlier.slice(keep - 1)) {
        // An old backup may be the last copy of an entry that the journal has since lost.
        const isLastCopy = header.lastSeq > lastSeq || (await holdsAnyOf(file.path, damaged));
        if (!isLastCopy) await rm(file.path, { force: true });
      }
      return { path, createdAt, bytes: (await stat(path)).size, leftOut: damaged.size };
    });
  }

  /** This vault's backups, or everyone's on a machine that has no journal. */
  async list(chosen: string | null): Promise<{ folder: string; files: BackupFile[] }> {
    const folder = await this.#folderFor(chosen);
    const { vaultId } = await this.workspace.journal.head();
    return { folder, files: (await findBackups(folder, vaultId, BACKUP_EXTENSION)).map(({ file }) => file) };
  }

  drain(): Promise<void> {
    return this.#queue.drain();
  }

  async #folderFor(chosen: string | null): Promise<string> {
    if (chosen === null) return this.defaultFolder;
    // Making the whole path would quietly put the backup of an unplugged drive on this disk.
    await stat(dirname(chosen));
    return chosen;
  }

  async *#contents(lastSeq: number, damaged: Set<number>): AsyncGenerator<BackupContent> {
    const { documents, journal } = this.workspace;
    // The keyring goes first, so that a wrong passphrase is found out before the rest is read.
    const names = (await documents.list()).sort((a, b) => Number(b === 'keyring') - Number(a === 'keyring'));
    for (const name of names) {
      const text = await documents.read(name);
      if (text !== null) yield { kind: 'document', name, text };
    }
    for (let from = 1; from <= lastSeq; from += SEGMENT_SIZE) {
      const count = Math.min(SEGMENT_SIZE, lastSeq - from + 1);
      const page = await journal.read(from, count);
      if (page.entries.length + page.damaged.length < count) {
        throw new Refusal('io', 'The journal became shorter while it was being backed up.');
      }
      for (const seq of page.damaged) damaged.add(seq);
      if (page.entries.length > 0) yield { kind: 'entries', entries: page.entries };
    }
  }
}
