import { readdirSync } from 'node:fs';
import type * as FileSystem from 'node:fs/promises';
import { basename, join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { codeOf, entriesBetween, temporaryHost, valueOf } from '../testing/sandbox';

/** Every operation that changes the disk is logged, and fails when `fails` says so. */
const disk = vi.hoisted(() => ({ log: [] as string[], fails: (step: number): boolean => step < 0 }));

vi.mock('node:fs/promises', async (original) => {
  const fs = await original<typeof FileSystem>();
  function step(name: string, path: unknown): void {
    if (disk.fails(disk.log.push(`${name} ${basename(String(path))}`))) {
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    }
  }
  const open: typeof fs.open = async (path, ...rest) => {
    const file: any = await fs.open(path, ...rest);
    const [write, sync, truncate] = [file.write, file.sync, file.truncate].map((method) => method.bind(file));
    // As a nearly full disk does, it takes a part of what it is given before it fails.
    file.write = async (bytes: Buffer, from: number, length: number, position: number) => {
      step('write', path);
      return write(bytes, from, Math.min(length, 100), position);
    };
    file.sync = async () => (step('sync', path), sync());
    file.truncate = async (length: number) => (step('truncate', path), truncate(length));
    return file;
  };
  const writeFile: typeof fs.writeFile = async (...args) => (await fs.writeFile(...args), step('fill', ''));
  const rename: typeof fs.rename = async (from, to) => (step('rename', to), fs.rename(from, to));
  return { ...fs, open, writeFile, rename };
});

const real = { workspace: 'real', vaultId: 'vault-a' } as const;

function failWhen(fails: (step: number) => boolean): void {
  Object.assign(disk, { log: [], fails });
}
const mend = (): void => failWhen(() => false);

beforeEach(mend);

describe('on a failing disk', () => {
  it.each([
    ['the first entries', 0, 3],
    ['more entries', 2, 6],
    ['entries that start a new file', 997, 1002],
  ])('%s are all saved or all absent, whichever step fails', async (_name, had, upTo) => {
    let failures = 0;
    for (let outcome = ''; outcome !== 'ok';) {
      const host = temporaryHost();
      if (had > 0) await valueOf(host.journalAppend({ ...real, entries: entriesBetween(1, had) }));
      const before = await valueOf(host.journalHead(real));
      const append = () => codeOf(host.journalAppend({ ...real, entries: entriesBetween(had + 1, upTo) }));
      failWhen((step) => step === failures + 1);
      outcome = await append();
      mend();
      const restarted = temporaryHost({ dataDir: host.dataDir });
      if (outcome !== 'ok') {
        failures += 1;
        expect(outcome).toBe('disk-full');
        expect(await valueOf(restarted.journalHead(real))).toEqual(before);
        expect(await append()).toBe('ok');
      }
      const page = await valueOf(restarted.journalRead({ ...real, fromSeq: 1, count: 2000 }));
      expect(page).toEqual({ entries: entriesBetween(1, upTo), damaged: [] });
    }
    expect(failures).toBeGreaterThan(3);
  });

  it('an append that could not be taken back at once is taken back before anything is read', async () => {
    const host = temporaryHost();
    await valueOf(host.journalAppend({ ...real, entries: entriesBetween(1, 1) }));
    failWhen(() => disk.log.some((line) => line.startsWith('sync')));
    expect(await codeOf(host.journalAppend({ ...real, entries: entriesBetween(2, 3) }))).toBe('disk-full');
    expect(await codeOf(host.journalHead(real))).toBe('disk-full');
    mend();
    expect((await valueOf(host.journalHead(real))).lastSeq).toBe(1);
  });

  it.each(['fill', 'sync', 'rename'])(
    'a document and the backups stay as they were when %s fails',
    async (name) => {
      const host = temporaryHost();
      const backup = { ...real, folder: null, keep: 1 };
      await valueOf(host.writeDocument({ ...real, name: 'keyring', text: 'old' }));
      await valueOf(host.journalAppend({ ...real, entries: entriesBetween(1, 1) }));
      const { path } = await valueOf(host.backupCreate(backup));
      failWhen(() => disk.log.at(-1)!.startsWith(name));
      expect(await codeOf(host.writeDocument({ ...real, name: 'keyring', text: 'new' }))).toBe('disk-full');
      expect(await codeOf(host.backupCreate(backup))).toBe('disk-full');
      expect(await valueOf(host.readDocument({ ...real, name: 'keyring' }))).toBe('old');
      expect(readdirSync(join(host.dataDir, 'real', 'documents'))).toEqual(['keyring.txt']);
      expect(readdirSync(join(host.dataDir, 'real', 'backups'))).toEqual([basename(path)]);
    },
  );
});

it.skipIf(process.platform === 'win32')(
  'flushes an entry, and a new file with its folder, before it answers',
  async () => {
    const host = temporaryHost();
    const file = '000000000001.journal';
    await valueOf(host.journalAppend({ ...real, entries: entriesBetween(1, 1) }));
    expect(disk.log.slice(0, 2)).toEqual(['sync real', `sync ${basename(host.dataDir)}`]);
    expect(disk.log.slice(-3)).toEqual([`sync ${file}.partial`, `rename ${file}`, 'sync journal']);
    await valueOf(host.journalAppend({ ...real, entries: entriesBetween(2, 2) }));
    expect(disk.log.slice(-2)).toEqual([`write ${file}`, `sync ${file}`]);
  },
);
