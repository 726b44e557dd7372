import { readFile, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { SealedEntry } from '../../core/bridge/host';
import { unlessMissing } from '../files/durable';
import { Refusal } from '../refusal';
import { vaultOf } from './segment';

/** Part of the format: an entry's number alone says which file holds it. */
export const SEGMENT_SIZE = 1000;

const SEGMENT_NAME = /^(\d{12})\.journal$/;

/** A segment goes by the number of its first entry. */
export const segmentOf = (seq: number): number => seq - ((seq - 1) % SEGMENT_SIZE);

export const lastSeqOf = (segment: number): number => segment + SEGMENT_SIZE - 1;

export function bySegment(entries: SealedEntry[]): Map<number, SealedEntry[]> {
  const groups = new Map<number, SealedEntry[]>();
  for (const entry of entries) {
    const group = groups.get(segmentOf(entry.seq));
    if (group) group.push(entry);
    else groups.set(segmentOf(entry.seq), [entry]);
  }
  return groups;
}

const nameOf = (segment: number): string => `${String(segment).padStart(12, '0')}.journal`;

/** Names and reads the files of one journal. */
export class JournalFolder {
  readonly identityPath: string;

  constructor(readonly path: string) {
    this.identityPath = join(path, 'identity');
  }

  pathOf(segment: number): string {
    return join(this.path, nameOf(segment));
  }

  damagedCopyPathOf(segment: number, mark: string): string {
    return join(this.path, 'damaged', `${nameOf(segment)}.${mark}`);
  }

  /** Newest first. */
  async segments(): Promise<number[]> {
    return ((await unlessMissing(readdir(this.path))) ?? [])
      .map((name) => Number(SEGMENT_NAME.exec(name)?.[1]))
      .filter((segment) => segment >= 1 && segment === segmentOf(segment))
      .sort((a, b) => b - a);
  }

  /** From the identity file, or failing that from any segment. Null when no header is sound. */
  async vault(segments: number[]): Promise<string | null> {
    for (const path of [this.identityPath, ...segments.map((segment) => this.pathOf(segment))]) {
      const vaultId = vaultOf((await unlessMissing(readFile(path, 'latin1'))) ?? '');
      if (vaultId !== null) return vaultId;
    }
    return null;
  }

  /** Empty when the file is missing. */
  async read(segment: number, vaultId: string): Promise<string> {
    const text = (await unlessMissing(readFile(this.pathOf(segment), 'latin1'))) ?? '';
    if ((vaultOf(text) ?? vaultId) !== vaultId) {
      throw new Refusal('other-vault', `${this.pathOf(segment)} belongs to another journal.`);
    }
    return text;
  }

  /** Differs after anything has changed or replaced the file. Null when it is missing. */
  async stampOf(segment: number): Promise<string | null> {
    const stats = await unlessMissing(stat(this.pathOf(segment), { bigint: true }));
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  }
}
