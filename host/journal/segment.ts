import { createHash } from 'node:crypto';
import type { SealedEntry } from '../../core/bridge/host';
import { Refusal } from '../refusal';

// The text of a segment file, as docs/files.md describes it. It is read as Latin-1, so that an index into
// the text is an offset into the file whatever the damage.

const MAGIC = 'BANCO-JOURNAL';
export const JOURNAL_FORMAT = 1;
const CHECKSUM_LENGTH = 16;
const SECTOR = 512;

const ENTRY_START = /@(\d{1,12}) (\d{1,10}) /g;
/** Either side of a boundary is enough to find it. */
const ENTRY_BOUNDARY = /(?=@\d{1,12} \d{1,10} )|(?<= [0-9a-f]{16}\n)/;
const ENTRY_BEGINNING = /^@\d+ (\d+) ([A-Za-z0-9+/=]*)( [0-9a-f]{0,15})?$/;

const checksum = (text: string): string =>
  createHash('sha256').update(text, 'latin1').digest('hex').slice(0, CHECKSUM_LENGTH);

const checked = (text: string): string => `${text} ${checksum(text)}\n`;

export const headerLine = (vaultId: string): string => checked(`${MAGIC} ${JOURNAL_FORMAT} ${vaultId}`);

export const entryLine = ({ seq, sealed }: SealedEntry): string =>
  checked(`@${seq} ${sealed.length} ${sealed}`);

/** Holds the place of a damaged entry in a rewritten file, so that its number is not given out again. */
export const lostLine = (seq: number): string => `@${seq} 4 LOST ${'0'.repeat(CHECKSUM_LENGTH)}\n`;

const SHORTEST_ENTRY = lostLine(1).length;

/** Null when the header is damaged. Refuses a later format. */
export function vaultOf(text: string): string | null {
  const [magic, format, vaultId = '', sum] = text.slice(0, 256).split(/[ \n]/);
  // A checksum that fits this format shows that a higher number is damage, and no later release.
  if (sum === checksum(`${MAGIC} ${JOURNAL_FORMAT} ${vaultId}`)) return vaultId;
  if (magic === MAGIC && Number(format) > JOURNAL_FORMAT) {
    throw new Refusal(
      'newer-format',
      `The journal has format ${format}; this release reads ${JOURNAL_FORMAT}.`,
    );
  }
  return null;
}

/** Looks for entries everywhere rather than line by line, so damage costs only the entries that it touches. */
function* scan(text: string, from: number, to: number): Generator<SealedEntry & { end: number }> {
  for (const match of text.matchAll(ENTRY_START)) {
    const seq = Number(match[1]);
    if (seq < from || seq > to) continue;
    const start = match.index + match[0].length;
    const stop = start + Number(match[2]);
    if (text.startsWith(` ${checksum(text.slice(match.index, stop))}`, stop)) {
      yield { seq, sealed: text.slice(start, stop), end: stop + 1 + CHECKSUM_LENGTH };
    }
  }
}

export function soundEntries(text: string, from: number, to: number): Map<number, SealedEntry> {
  return new Map(Array.from(scan(text, from, to), ({ seq, sealed }) => [seq, { seq, sealed }]));
}

/** A power cut can leave a file longer than its data, with zeros for the sectors that were never written. */
function withoutUnwrittenSectors(piece: string, offset: number): string {
  let length = piece.length;
  while (length > 0 && piece[length - 1] === '\0') length -= 1;
  return length === 0 || (offset + length) % SECTOR === 0 ? piece.slice(0, length) : piece;
}

/** Torn means cut short. Whatever may once have been a whole entry is damaged, and keeps its number. */
function isTorn(piece: string): boolean {
  if (piece.length < SHORTEST_ENTRY) return true;
  const [, length, sealed, sum] = ENTRY_BEGINNING.exec(piece) ?? [];
  if (sealed === undefined) return false;
  return sum === undefined ? sealed.length <= Number(length) : sealed.length === Number(length);
}

export interface SegmentEnd {
  /** Damaged entries count; a torn one does not. */
  lastSeq: number;
  /** The file's length without a torn tail. */
  length: number;
}

/** Where the segment that holds the numbers `from` to `to` ends. */
export function segmentEnd(text: string, from: number, to: number, vaultId: string): SegmentEnd {
  let lastSeq = from - 1;
  let length = headerLine(vaultId).length;
  if (text.length < length) return { lastSeq, length: 0 };

  let soundEnd = length;
  for (const { seq, end } of scan(text, from, to)) {
    lastSeq = Math.max(lastSeq, seq);
    soundEnd = end < text.length && text[end] !== '@' ? end + 1 : end;
  }
  length = soundEnd;
  for (const piece of text.slice(soundEnd).split(ENTRY_BOUNDARY)) {
    const isLast = length + piece.length === text.length;
    if (isLast && isTorn(withoutUnwrittenSectors(piece, length))) break;
    length += piece.length;
    if (piece.length >= SHORTEST_ENTRY) lastSeq = Math.min(lastSeq + 1, to);
  }
  return { lastSeq, length };
}
