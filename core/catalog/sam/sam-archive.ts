import { Inflate } from 'fflate';
import { fail, ok, type Result } from '../../result';
import { extendCrc } from '../../text/crc32';
import { collect, type Chunks, type ListSource } from '../reading/list-source';
import type { FileProblem } from '../reading/problems';
import { SamFault } from './amp-elements';

// fflate's own reader wants the whole archive in memory or, when streaming, guesses where a file ends. So the
// directory is read here (PKWARE's APPNOTE, 4.3.7, 4.3.12 and 4.3.16), and fflate only inflates.

export interface Member {
  name: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  headerAt: number;
}

const SAM_NAME = /(?:^|\/)(AMP|VMP|RMB|RML|REF|CPN|CMP|NONMEDICINAL|CHAPTERIV)(?:[-_][^/]*)?\.xml$/i;
const [STORED, DEFLATED] = [0, 8];
const [END_MARK, MEMBER_MARK] = [0x06054b50, 0x02014b50];
const [END_LENGTH, MEMBER_LENGTH, HEADER_LENGTH] = [22, 46, 30];
const MAX_COMMENT = 65_535;
const MAX_DIRECTORY = 1_000_000;
/** Stands for a figure that only ZIP64's extra field holds. */
const ELSEWHERE = 0xffffffff;
/** Deflate can grow a thousandfold, so this bounds what one step gives. */
const STEP = 16_384;

async function viewOf(source: ListSource, start: number, end: number): Promise<DataView> {
  const bytes = end > start ? await collect(source.read({ start, end }), Infinity) : null;
  return new DataView(bytes?.buffer ?? new ArrayBuffer(0));
}

const textIn = ({ buffer }: DataView, start: number, length: number): string =>
  new TextDecoder().decode(new Uint8Array(buffer).subarray(start, start + length));

/** Null when the archive has no end, as after a download that stopped. */
async function membersOf(source: ListSource, size: number): Promise<Member[] | null> {
  const tail = await viewOf(source, Math.max(0, size - END_LENGTH - MAX_COMMENT), size);
  let end = tail.byteLength - END_LENGTH;
  while (end >= 0 && tail.getUint32(end, true) !== END_MARK) end--;
  if (end < 0) return null;
  const start = tail.getUint32(end + 16, true);
  const directory = await viewOf(
    source,
    start,
    Math.min(size, start + MAX_DIRECTORY, start + tail.getUint32(end + 12, true)),
  );
  const members: Member[] = [];
  for (
    let at = 0;
    at + MEMBER_LENGTH <= directory.byteLength && directory.getUint32(at, true) === MEMBER_MARK;
  ) {
    const short = (offset: number): number => directory.getUint16(at + offset, true);
    const long = (offset: number): number => directory.getUint32(at + offset, true);
    members.push({
      name: textIn(directory, at + MEMBER_LENGTH, short(28)),
      isEncrypted: (short(8) & 1) === 1,
      method: short(10),
      crc: long(16),
      packedSize: long(20),
      size: long(24),
      headerAt: long(42),
    });
    at += MEMBER_LENGTH + short(28) + short(30) + short(32);
  }
  return members;
}

/** The AMP file in a ZIP archive. Null for an archive that is not SAM's, such as a workbook. */
export async function findAmp(
  source: ListSource,
  opening: Uint8Array,
): Promise<Result<Member, FileProblem> | null> {
  const header = new DataView(opening.slice().buffer);
  const first =
    opening.length > HEADER_LENGTH ? textIn(header, HEADER_LENGTH, header.getUint16(26, true)) : '';
  const members = source.size === null ? [] : await membersOf(source, source.size);
  const files = members?.filter(({ name }) => SAM_NAME.test(name)) ?? [];
  if (files.length === 0 && !SAM_NAME.test(first)) return null;
  if (members === null) return fail({ code: 'sam-cut-short' });

  const [amp, second] = files.filter(({ name }) => SAM_NAME.exec(name)?.[1]?.toUpperCase() === 'AMP');
  if (!amp && files.length > 0)
    return fail({ code: 'other-sam-file', value: files.map(({ name }) => name).join(', ') });
  const canStream =
    amp &&
    !second &&
    !amp.isEncrypted &&
    [STORED, DEFLATED].includes(amp.method) &&
    ![amp.size, amp.packedSize, amp.headerAt].includes(ELSEWHERE);
  return canStream ? ok(amp) : fail({ code: 'sam-archive' });
}

/** Throws a `SamFault` when the archive is damaged. */
export async function* unpack(source: ListSource, { method, crc, packedSize, headerAt }: Member): Chunks {
  const damaged = new SamFault({ code: 'sam-damaged-archive' });
  const header = await viewOf(source, headerAt, headerAt + HEADER_LENGTH);
  if (header.byteLength < HEADER_LENGTH || packedSize === 0) throw damaged;
  const start = headerAt + HEADER_LENGTH + header.getUint16(26, true) + header.getUint16(28, true);
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => pieces.push(piece));
  let [left, sum] = [packedSize, -1];
  for await (const chunk of source.read({ start, end: start + packedSize })) {
    for (let at = 0; at < chunk.length; at += STEP) {
      const step = chunk.subarray(at, at + STEP);
      left -= step.length;
      try {
        if (method === STORED) pieces.push(step);
        else inflate.push(step, left === 0);
      } catch {
        throw damaged;
      }
      for (const piece of pieces.splice(0)) {
        sum = extendCrc(sum, piece);
        yield piece;
      }
    }
  }
  if (~sum >>> 0 !== crc) throw damaged;
}
