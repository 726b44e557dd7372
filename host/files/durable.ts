import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemCodeOf } from '../refusal';

export const PARTIAL_SUFFIX = '.partial';

const RENAME_ATTEMPTS = 10;

/** Null when the file or folder is not there. Any other failure is still a failure. */
export async function unlessMissing<T>(reading: Promise<T>): Promise<T | null> {
  try {
    return await reading;
  } catch (error) {
    if (systemCodeOf(error) === 'ENOENT') return null;
    throw error;
  }
}

/** Opens a file, changes it, and flushes it to disk. */
export async function changeFile(
  path: string,
  flags: string,
  change: (file: FileHandle) => Promise<unknown>,
): Promise<void> {
  const file = await open(path, flags, 0o600);
  try {
    await change(file);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** A new name survives a power cut only once its folder is flushed. */
async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder for flushing; NTFS logs names itself.
  if (process.platform === 'win32') return;
  try {
    await changeFile(path, 'r', () => Promise.resolve());
  } catch (error) {
    // Some network and removable file systems have no such operation.
    if (!['EINVAL', 'ENOTSUP'].includes(systemCodeOf(error))) throw error;
  }
}

export async function makeFolder(path: string): Promise<void> {
  const firstCreated = await mkdir(path, { recursive: true, mode: 0o700 });
  if (firstCreated === undefined) return;
  for (let folder = path; folder.length >= firstCreated.length; folder = dirname(folder)) {
    await syncFolder(dirname(folder));
  }
}

/** On Windows a virus scanner holds a new file for a moment, and a rename fails meanwhile. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await rename(from, to);
    } catch (error) {
      const held = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(systemCodeOf(error));
      if (!held || attempt === RENAME_ATTEMPTS) throw error;
      await sleep(attempt * 20);
    }
  }
}

/** Whatever happens, `path` holds its old content or all of the new. `verify` may veto by throwing. */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
  verify?: (written: string) => Promise<void>,
): Promise<void> {
  const partial = path + PARTIAL_SUFFIX;
  await makeFolder(dirname(path));
  try {
    await changeFile(partial, 'w', (file) => writeFile(file, content));
    await verify?.(partial);
    await renamePatiently(partial, path);
  } catch (error) {
    // The first failure is the one worth reporting, and a leftover is never read.
    await rm(partial, { force: true }).catch(() => undefined);
    throw error;
  }
  await syncFolder(dirname(path));
}

export async function removeDurably(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true, maxRetries: 3 });
  await unlessMissing(syncFolder(dirname(path)));
}
