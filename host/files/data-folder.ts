import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Spelled out rather than taken from the app's name, so that renaming the app cannot strand the data. */
function defaultDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Banco');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Banco');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'banco');
}

/** A demo has a folder of its own inside the data folder, so it can run beside the real workstation. */
export function dataFolderOf({ dataDir, demo }: { dataDir?: string; demo: boolean }): string {
  const folder = resolve(dataDir ?? defaultDataFolder());
  return demo ? join(folder, 'demo') : folder;
}

/** Where a running launcher leaves its address, token included, for a second launch to point to. */
export const addressFileOf = (dataDir: string): string => join(dataDir, 'address');
