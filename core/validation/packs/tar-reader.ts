import { MAX_PACKAGE_BYTES, MAX_PACKAGE_MEGABYTES, Refused } from './pack-errors';

const BLOCK = 512;
const MAX_NAME_BYTES = 64 * 1024;

/** Returns what to do with a file's content, or undefined to pass over it. */
type FileHandler = (path: string, size: number) => ((content: Uint8Array) => void) | undefined;

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).split('\0', 1)[0] ?? '';
const octalOf = (bytes: Uint8Array): number => Number.parseInt(textOf(bytes), 8);

/**
 * Reads a tar stream, holding only the file in hand: the tar libraries that run in a browser want the
 * whole archive in memory. A path is only ever a label, and links are not followed.
 */
export class TarReader {
  private total = 0;
  private ended = false;
  private longName: string | undefined;
  private buffer: Uint8Array | undefined = new Uint8Array(BLOCK);
  private needed = BLOCK;
  private filled = 0;
  private then: (bytes: Uint8Array) => void = (header) => this.readHeader(header);

  constructor(private readonly handler: FileHandler) {}

  push(chunk: Uint8Array): void {
    let at = 0;
    while (at < chunk.length && !this.ended) {
      const length = Math.min(chunk.length - at, this.needed - this.filled);
      this.buffer?.set(chunk.subarray(at, at + length), this.filled);
      at += length;
      this.total += length;
      this.filled += length;
      if (this.filled === this.needed) this.then(this.buffer ?? chunk);
    }
    this.total += chunk.length - at;
    this.checkSize(0);
  }

  finish(): void {
    if (this.total < BLOCK) throw new Refused({ code: 'notAPackage' });
    if (!this.ended) throw new Refused({ code: 'cut' });
  }

  private checkSize(coming: number): void {
    if (this.total + coming > MAX_PACKAGE_BYTES)
      throw new Refused({ code: 'tooLarge', detail: String(MAX_PACKAGE_MEGABYTES) });
  }

  private expect(size: number, keep: boolean, then: (bytes: Uint8Array) => void): void {
    this.buffer = keep ? new Uint8Array(size) : undefined;
    this.needed = size;
    this.filled = 0;
    this.then = then;
  }

  private readHeader(header: Uint8Array): void {
    this.ended = header.every((byte) => byte === 0);
    if (this.ended) return;
    const checksum = header.reduce(
      (sum, byte, index) => sum + (index >= 148 && index < 156 ? 0x20 : byte),
      0,
    );
    // The top bit marks a size too large for octal.
    const size = (header[124] ?? 0) & 0x80 ? Infinity : octalOf(header.subarray(124, 136));
    if (checksum !== octalOf(header.subarray(148, 156)) || !(size >= 0)) {
      throw new Refused({ code: this.total === BLOCK ? 'notAPackage' : 'damaged' });
    }
    this.checkSize(size);
    const use = this.useOf(header, size);
    this.expect(Math.ceil(size / BLOCK) * BLOCK, use !== undefined, (content) => {
      use?.(content.subarray(0, size));
      this.expect(BLOCK, true, (next) => this.readHeader(next));
    });
  }

  private useOf(header: Uint8Array, size: number): ((content: Uint8Array) => void) | undefined {
    const kind = textOf(header.subarray(156, 157));
    // GNU and POSIX each put a long name in an entry of its own, before the file.
    if ((kind === 'L' || kind === 'x') && size <= MAX_NAME_BYTES) {
      return (content) => {
        this.longName = kind === 'L' ? textOf(content) : /^\d+ path=(.*)$/m.exec(textOf(content))?.[1];
      };
    }
    const prefix = textOf(header.subarray(257, 263)) === 'ustar' ? textOf(header.subarray(345, 500)) : '';
    const path = this.longName ?? (prefix && `${prefix}/`) + textOf(header.subarray(0, 100));
    this.longName = undefined;
    return kind === '0' || kind === '' ? this.handler(path, size) : undefined;
  }
}
