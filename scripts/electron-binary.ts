import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, manifestOf, run } from './programs';

const ELECTRON_PACKAGE = join(ROOT, 'node_modules', 'electron');
const DOWNLOAD_LIMIT_MS = 60_000;

/** The binary's path if it is there. Importing `electron` would answer too, but starts a download. */
export function findElectron(folder = ELECTRON_PACKAGE): string | undefined {
  const pointer = join(folder, 'path.txt');
  const binary = existsSync(pointer) ? join(folder, 'dist', readFileSync(pointer, 'utf8').trim()) : undefined;
  return binary !== undefined && existsSync(binary) ? binary : undefined;
}

/**
 * Downloads the binary if need be. Unless told to `insist`, it waits a minute at most, and after one
 * failure does not try again for that version, unless told to `retry`.
 */
export async function obtainElectron(
  { insist = false, retry = false, limitMs = DOWNLOAD_LIMIT_MS },
  folder = ELECTRON_PACKAGE,
): Promise<string | undefined> {
  const failure = join(folder, '..', '.cache', 'banco', `electron-${manifestOf(folder).version}-unavailable`);
  if (findElectron(folder) !== undefined || (existsSync(failure) && !insist && !retry))
    return findElectron(folder);

  console.error(`Downloading Electron${insist ? '' : ` (for ${limitMs / 1000} seconds at most)`}...`);
  await run(
    process.execPath,
    [join(folder, 'install.js')],
    insist ? {} : { stdio: 'ignore', timeout: limitMs, killSignal: 'SIGKILL' },
  );
  const binary = findElectron(folder);
  if (binary === undefined) {
    mkdirSync(dirname(failure), { recursive: true });
    writeFileSync(failure, '');
  }
  return binary;
}
