import { hex } from '@scure/base';
import { z } from 'zod';
import { documentNameSchema, sealedEntrySchema, vaultIdSchema } from '../bridge/schemas';

export const BACKUP_MAGIC = 'BANCO-BACKUP';
export const BACKUP_FORMAT = 1;
export const BACKUP_EXTENSION = '.banco-backup';
export const DIGEST_LENGTH = 64;

const count = z.int().min(0);

export const backupPartSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('header'),
    format: z.int(),
    vaultId: vaultIdSchema,
    createdAt: z.iso.datetime({ offset: true }),
    lastSeq: count,
  }),
  z.object({ kind: z.literal('document'), name: documentNameSchema, text: z.string() }),
  z.object({ kind: z.literal('entries'), entries: z.array(sealedEntrySchema) }),
  // Fewer `entries` than the header's `lastSeq`: the journal had damaged ones, which were left out.
  z.object({ kind: z.literal('end'), documents: count, entries: count }),
]);

export type BackupPart = z.infer<typeof backupPartSchema>;
export type BackupHeader = Extract<BackupPart, { kind: 'header' }>;
export type BackupContent = Extract<BackupPart, { kind: 'document' | 'entries' }>;

/**
 * Each line's digest covers the one before it. So a part is known to be sound before it is handed on, and
 * the last digest covers the whole file.
 */
export async function chainDigest(previous: string, json: Uint8Array): Promise<string> {
  const prefix = new TextEncoder().encode(previous);
  const input = new Uint8Array(prefix.length + json.length);
  input.set(prefix);
  input.set(json, prefix.length);
  return hex.encode(new Uint8Array(await crypto.subtle.digest('SHA-256', input)));
}
