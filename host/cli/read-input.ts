import { existsSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { collect, type ListSource } from '../../core/catalog/reading/list-source';
import { fail, ok, type Result } from '../../core/result';

export interface InputFailure {
  /** 1: the file is over the limit. 2: it cannot be read. */
  exitCode: 1 | 2;
  message: string;
}

const CHUNK_BYTES = 2 ** 18;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program has it locked',
};

export const overLimit = (path: string, maxBytes: number): InputFailure => ({
  exitCode: 1,
  message: `${path} is larger than the limit of ${megabytes(maxBytes)} MB.`,
});

/** Reads a file named on the command line, or for `-` the standard input. One over the limit is refused without being read. */
export async function readInput(path: string, maxBytes: number): Promise<Result<Uint8Array, InputFailure>> {
  // A pipe reports no size, so the limit is also kept while reading.
  const bytes = await withInput(path, async (source) =>
    (source.size ?? 0) > maxBytes ? null : collect(source.read(), maxBytes),
  );
  if (!bytes.ok) return bytes;
  return bytes.value ? ok(Buffer.from(bytes.value.buffer)) : fail(overLimit(path, maxBytes));
}

/** Keeps the file open while `use` streams it. */
export async function withInput<T>(
  path: string,
  use: (source: ListSource) => Promise<T>,
): Promise<Result<T, InputFailure>> {
  try {
    if (path === '-' && !existsSync(path)) return ok(await use({ size: null, read: () => process.stdin }));
    const file = await open(path);
    try {
      const stats = await file.stat();
      return ok(
        await use({ size: stats.isFile() ? stats.size : null, read: (range) => chunksOf(file, range) }),
      );
    } finally {
      await file.close();
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return fail({ exitCode: 2, message: `Cannot read ${path}: ${CAUSES[code] ?? message}.` });
  }
}

/** Without a range it reads on from where the file stands, which a pipe allows too. */
async function* chunksOf(
  file: FileHandle,
  range?: { start: number; end: number },
): AsyncIterable<Uint8Array> {
  const { start = 0, end = Infinity } = range ?? {};
  for (let at = start; at < end;) {
    const buffer = new Uint8Array(Math.min(CHUNK_BYTES, end - at));
    const { bytesRead } = await file.read(buffer, 0, buffer.length, range ? at : null);
    if (bytesRead === 0) return;
    at += bytesRead;
    yield bytesRead < buffer.length ? buffer.slice(0, bytesRead) : buffer;
  }
}

/** Whether a limit was written in decimal or binary megabytes, it is named by its round figure. */
const megabytes = (bytes: number): number => (bytes % 2 ** 20 === 0 ? bytes / 2 ** 20 : bytes / 1e6);
