import { BACKUP_FORMAT, BACKUP_MAGIC, DIGEST_LENGTH, backupPartSchema, chainDigest } from './backup-format';
import type { BackupPart } from './backup-format';

export type BackupErrorCode = 'not-a-backup' | 'newer-format' | 'cut' | 'damaged';

export interface BackupError {
  kind: 'error';
  code: BackupErrorCode;
  detail: string;
}

interface Line {
  bytes: Uint8Array;
  ending: 'newline' | 'end-of-file' | 'too-long';
}

const NEWLINE = 0x0a;
const SPACE = 0x20;
const MAX_FIRST_LINE = 64;
const MAX_LINE = 500 * 2 ** 20;

const error = (code: BackupErrorCode, detail: string): BackupError => ({ kind: 'error', code, detail });

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function join(pieces: Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Always ends with a line that has no newline, which is empty in a whole file. */
async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Line> {
  let limit = MAX_FIRST_LINE;
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length;) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline;
      pieces.push(chunk.subarray(start, end));
      length += end - start;
      if (length > limit) return yield { bytes: new Uint8Array(), ending: 'too-long' };
      if (newline >= 0) {
        yield { bytes: join(pieces, length), ending: 'newline' };
        [pieces, length, limit] = [[], 0, MAX_LINE];
      }
      start = end + 1;
    }
  }
  yield { bytes: join(pieces, length), ending: 'end-of-file' };
}

function checkSignature({ bytes, ending }: Line): BackupError | null {
  const text = decode(bytes);
  const expected = `${BACKUP_MAGIC} ${BACKUP_FORMAT}`;
  if (ending === 'newline' && text === expected) return null;
  if (text !== '' && ending === 'end-of-file' && expected.startsWith(text)) {
    return error('cut', 'The file ends in its first line.');
  }
  if (!text.startsWith(`${BACKUP_MAGIC} `)) {
    return error('not-a-backup', `The file does not begin with ${BACKUP_MAGIC}.`);
  }
  const format = Number.parseInt(text.slice(BACKUP_MAGIC.length), 10);
  return format > BACKUP_FORMAT
    ? error('newer-format', `The backup has format ${format}; this release reads ${BACKUP_FORMAT}.`)
    : error('damaged', 'Line 1 has been altered.');
}

async function parseLine(
  bytes: Uint8Array,
  previous: string,
): Promise<{ part: BackupPart; digest: string } | null> {
  const json = bytes.subarray(DIGEST_LENGTH + 1);
  const digest = await chainDigest(previous, json);
  if (bytes[DIGEST_LENGTH] !== SPACE || digest !== decode(bytes.subarray(0, DIGEST_LENGTH))) return null;
  try {
    return { part: backupPartSchema.parse(JSON.parse(decode(json))), digest };
  } catch {
    return null;
  }
}

/**
 * Yields the header, the documents and the entries in batches, each only once it is known to be sound.
 * The last item is always `end` or `error`: read to it once to check a file, and again to restore it.
 */
export async function* readBackup(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<BackupPart | BackupError, void> {
  const totals = { documents: 0, entries: 0 };
  let number = 0;
  let digest = '';
  let end: BackupPart | null = null;

  for await (const line of linesOf(chunks)) {
    number += 1;
    if (number === 1) {
      const problem = checkSignature(line);
      if (problem) return yield problem;
      continue;
    }
    if (end) {
      const whole = line.ending === 'end-of-file' && line.bytes.length === 0;
      return yield whole ? end : error('damaged', 'Something follows the end of the backup.');
    }
    if (line.ending === 'end-of-file') return yield error('cut', `The file ends in line ${number}.`);

    const parsed = await parseLine(line.bytes, digest);
    if (!parsed || (parsed.part.kind === 'header') !== (number === 2)) {
      return yield error('damaged', `Line ${number} has been altered.`);
    }
    const { part } = parsed;
    digest = parsed.digest;
    if (part.kind === 'document') totals.documents += 1;
    if (part.kind === 'entries') totals.entries += part.entries.length;
    if (part.kind !== 'end') yield part;
    else if (part.documents === totals.documents && part.entries === totals.entries) end = part;
    else return yield error('damaged', 'The contents do not add up to the totals at the end.');
  }
}
