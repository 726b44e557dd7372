import { BACKUP_FORMAT, BACKUP_MAGIC, chainDigest } from './backup-format';
import type { BackupContent, BackupHeader, BackupPart } from './backup-format';

/** The bytes of a backup file. Holds one part in memory at a time. */
export async function* writeBackup(
  header: Omit<BackupHeader, 'kind' | 'format'>,
  contents: AsyncIterable<BackupContent> | Iterable<BackupContent>,
): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let digest = '';
  async function* line(part: BackupPart): AsyncGenerator<Uint8Array> {
    const json = encoder.encode(JSON.stringify(part));
    digest = await chainDigest(digest, json);
    yield* [encoder.encode(`${digest} `), json, encoder.encode('\n')];
  }

  yield encoder.encode(`${BACKUP_MAGIC} ${BACKUP_FORMAT}\n`);
  yield* line({ kind: 'header', format: BACKUP_FORMAT, ...header });
  const totals = { documents: 0, entries: 0 };
  for await (const part of contents) {
    if (part.kind === 'document') totals.documents += 1;
    else totals.entries += part.entries.length;
    yield* line(part);
  }
  yield* line({ kind: 'end', ...totals });
}
