import { gzipSync } from 'fflate';

const encoder = new TextEncoder();

function entry(path: string, kind: string, content: Uint8Array, size = content.length): number[] {
  const header = new Uint8Array(512).fill(0x20, 148, 156);
  header.set(encoder.encode(path).subarray(0, 100));
  header.set(encoder.encode(size.toString(8).padStart(11, '0')), 124);
  header.set(encoder.encode(kind), 156);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  header.set(encoder.encode(`${checksum.toString(8).padStart(6, '0')}\0`), 148);
  return [...header, ...content, ...new Uint8Array(-content.length & 511)];
}

/** For tests: a tar of texts and of JSON values. `declaredSize` makes its headers lie. */
export function tarOf(files: Record<string, unknown>, declaredSize?: number): Uint8Array {
  const entries = Object.entries(files).flatMap(([path, content]) => [
    ...(path.length > 100 ? entry('././@LongLink', 'L', encoder.encode(path)) : []),
    ...entry(
      path,
      '0',
      encoder.encode(typeof content === 'string' ? content : JSON.stringify(content)),
      declaredSize,
    ),
  ]);
  return Uint8Array.from([...entries, ...new Uint8Array(1024)]);
}

export function archive(files: Record<string, unknown>): Uint8Array {
  return gzipSync(tarOf(files), { mtime: 0 });
}
