import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { fail, ok, type Result } from '../../core/result';

export interface InputFailure {
  /** 1: the file is over the limit. 2: it cannot be read. */
  exitCode: 1 | 2;
  message: string;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program has it locked',
};

/** Reads a file named on the command line, or for `-` the standard input. One over the limit is refused without being read. */
export async function readInput(path: string, maxBytes: number): Promise<Result<Uint8Array, InputFailure>> {
  try {
    const bytes = await readUpTo(path, maxBytes);
    if (bytes) return ok(bytes);
    return fail({ exitCode: 1, message: `${path} is larger than the limit of ${megabytes(maxBytes)} MB.` });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return fail({ exitCode: 2, message: `Cannot read ${path}: ${CAUSES[code] ?? message}.` });
  }
}

async function readUpTo(path: string, maxBytes: number): Promise<Uint8Array | null> {
  if (path === '-' && !existsSync(path)) return drain(process.stdin, maxBytes);
  const file = await open(path);
  try {
    if ((await file.stat()).size > maxBytes) return null;
    return await drain(file.createReadStream({ autoClose: false, highWaterMark: 1 << 20 }), maxBytes);
  } finally {
    await file.close();
  }
}

/** A pipe reports no size, so the limit is also kept while reading. */
async function drain(stream: AsyncIterable<Buffer>, maxBytes: number): Promise<Uint8Array | null> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Whether a limit was written in decimal or binary megabytes, it is named by its round figure. */
const megabytes = (bytes: number): number => (bytes % 2 ** 20 === 0 ? bytes / 2 ** 20 : bytes / 1e6);
