const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The checksum of gzip and ZIP, piece by piece. It starts at -1, and its bits are inverted at the end. */
export function extendCrc(crc: number, chunk: Uint8Array): number {
  let next = crc;
  // Indexed, since an iterator is several times slower over hundreds of megabytes.
  for (let index = 0; index < chunk.length; index++) {
    next = (CRC_TABLE[(next ^ (chunk[index] ?? 0)) & 0xff] ?? 0) ^ (next >>> 8);
  }
  return next;
}
