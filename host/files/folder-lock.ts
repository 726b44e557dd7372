import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:fs';
import { open, realpath } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { systemCodeOf } from '../refusal';
import { makeFolder } from './durable';

export interface FolderLock {
  release(): Promise<void>;
}

/** macOS and the BSDs lock a file as they open it. Node has no name for the flag. */
const O_EXLOCK = 0x20;

/** Some releases of Node pad an abstract socket's name to this length and others do not. */
const SOCKET_NAME_LENGTH = 108;

async function holdName(name: string): Promise<FolderLock> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(name).unref(), 'listening');
  return { release: () => new Promise((resolve) => server.close(() => resolve())) };
}

async function holdFile(path: string): Promise<FolderLock> {
  const file = await open(
    path,
    constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | O_EXLOCK,
    0o600,
  );
  return { release: () => file.close() };
}

/**
 * Null when another Banco holds the folder. The lock is something that the kernel takes back when its
 * process ends, however it ends, so there is never a stale one to judge.
 */
export async function lockFolder(folder: string): Promise<FolderLock | null> {
  await makeFolder(folder);
  const digest = createHash('sha256').update(await realpath(folder));
  const name = `banco-${digest.digest('hex')}`;
  try {
    if (process.platform === 'win32') return await holdName(`\\\\.\\pipe\\${name}`);
    if (process.platform === 'linux') return await holdName(`\0${name}`.padEnd(SOCKET_NAME_LENGTH, '-'));
    return await holdFile(join(folder, 'lock'));
  } catch (error) {
    if (['EADDRINUSE', 'EAGAIN'].includes(systemCodeOf(error))) return null;
    throw error;
  }
}
