import { FlateErrorCode, Gunzip } from 'fflate';
import { extendCrc } from '../../text/crc32';
import { Refused } from './pack-errors';

/** Deflate expands at most about 1,000 times, so a step holds at most about 32 MB. */
const STEP = 32 * 1024;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Unpacks piece by piece. fflate does not check the checksum, and one changed digit is a changed rule. */
export function* gunzip(bytes: Uint8Array): Generator<Uint8Array> {
  let crc = -1;
  let size = 0;
  const unpacked: Uint8Array[] = [];
  const stream = new Gunzip((chunk) => {
    crc = extendCrc(crc, chunk);
    size += chunk.length;
    unpacked.push(chunk);
  });
  // Only the last member's trailer is at a known place.
  stream.onmember = () => {
    crc = -1;
    size = 0;
  };
  for (let at = 0; at < bytes.length; at += STEP) {
    try {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    } catch (error) {
      throw new Refused({
        code: (error as { code?: number }).code === FlateErrorCode.UnexpectedEOF ? 'cut' : 'damaged',
      });
    }
    yield* unpacked.splice(0);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 18 || view.getUint32(bytes.length - 4, true) !== size)
    throw new Refused({ code: 'cut' });
  if (view.getInt32(bytes.length - 8, true) !== ~crc) throw new Refused({ code: 'damaged' });
}
