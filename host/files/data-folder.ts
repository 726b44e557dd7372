import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { hostErrorOf, systemCodeOf } from '../refusal';

/** Spelled out rather than taken from the app's name, so that renaming the app cannot strand the data. */
function defaultDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Banco');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Banco');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'banco');
}

/** A demo has a folder of its own inside the data folder, so it can run beside the real workstation. */
export function dataFolderOf({ dataDir, demo }: { dataDir?: string; demo?: boolean }): string {
  const folder = resolve(dataDir ?? defaultDataFolder());
  return demo ? join(folder, 'demo') : folder;
}

const FOLDER_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such folder',
  EEXIST: 'it is a file',
  ENOTDIR: 'it is a file, or inside one',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** A sentence for the command line. */
export const folderProblem = (folder: string, error: unknown): string =>
  `${folder} cannot be the data folder: ${FOLDER_PROBLEMS[systemCodeOf(error)] ?? hostErrorOf(error).detail}.`;

/** Where a running launcher leaves its address, token included, for a second launch to point to. */
export const addressFileOf = (dataDir: string): string => join(dataDir, 'address');
