import { createHash } from 'node:crypto';
import { appendFile, mkdir, open, truncate, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import type { Version } from './resource-store';

const FILE_NAME = 'dossier.log';
const NEWLINE = 0x0a;
const CHECKSUM_LENGTH = 16;

const checksum = (json: string): string =>
  createHash('sha256').update(json).digest('hex').slice(0, CHECKSUM_LENGTH);

function parseLine(line: string): Version[] | null {
  const json = line.slice(CHECKSUM_LENGTH + 1);
  return line.startsWith(checksum(json)) ? (JSON.parse(json) as Version[]) : null;
}

/** Only the last line can be torn, since each is flushed before the next begins. */
function readSoundLines(bytes: Buffer, path: string): { commits: Version[][]; size: number } {
  const commits: Version[][] = [];
  let size = 0;
  for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, size)) {
    const commit = parseLine(bytes.toString('utf8', size, end));
    if (!commit) {
      if (end + 1 === bytes.length) break;
      throw new Error(
        `Line ${commits.length + 1} of ${path} is damaged. Move the file away to start afresh.`,
      );
    }
    commits.push(commit);
    size = end + 1;
  }
  return { commits, size };
}

/** A new file survives a power cut only once its folder is flushed too. Windows neither allows nor needs it. */
async function flushFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** The dossier on disk: one checksummed line for each commit, so that a commit is all there or all absent. */
export class ChangeLog {
  readonly #path: string;
  readonly #file: FileHandle;
  #size: number;

  private constructor(path: string, file: FileHandle, size: number) {
    this.#path = path;
    this.#file = file;
    this.#size = size;
  }

  static async open(dataDir: string): Promise<{ log: ChangeLog; versions: Version[] }> {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    const path = join(dataDir, FILE_NAME);
    const file = await open(path, 'a+', 0o600);
    try {
      const bytes = await file.readFile();
      const { commits, size } = readSoundLines(bytes, path);
      if (size < bytes.length) {
        await appendFile(`${path}.torn`, bytes.subarray(size), { mode: 0o600 });
        await truncate(path, size);
      }
      await flushFolder(dataDir);
      return { log: new ChangeLog(path, file, size), versions: commits.flat() };
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  /** On disk when it resolves; absent when it rejects. */
  async append(commit: Version[]): Promise<void> {
    // Unlike a lock file, this check cannot go stale after a crash.
    if ((await this.#file.stat()).size !== this.#size) {
      throw new Error(
        `Something else has written to ${this.#path}. Run one dossier a folder, and restart it.`,
      );
    }
    const json = JSON.stringify(commit);
    const line = Buffer.from(`${checksum(json)} ${json}\n`);
    try {
      await this.#file.appendFile(line);
      await this.#file.datasync();
    } catch (error) {
      await truncate(this.#path, this.#size);
      throw error;
    }
    this.#size += line.length;
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
