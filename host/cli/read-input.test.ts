import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { readInput } from './read-input';

const folder = await mkdtemp(join(tmpdir(), 'banco-input-'));
const file = join(folder, 'list.csv');
await writeFile(file, Buffer.alloc(1_000_001, 'a'));
afterAll(() => rm(folder, { recursive: true }));

describe('readInput', () => {
  it('reads a file of exactly the limit', async () => {
    const result = await readInput(file, 1_000_001);
    expect(result.ok && result.value.length).toBe(1_000_001);
  });

  it('reads the standard input for -, up to the limit', async () => {
    const stdin = vi.spyOn(process, 'stdin', 'get');
    stdin.mockImplementation(() => Readable.from([Buffer.from('ab'), Buffer.from('c')]));
    expect(await readInput('-', 3)).toEqual({ ok: true, value: Buffer.from('abc') });
    expect(await readInput('-', 2)).toMatchObject({ error: { exitCode: 1 } });
    stdin.mockRestore();
  });

  it.each([
    ['a file over the limit', file, 1, 'limit of 1 MB'],
    ['a missing file', join(folder, 'none.csv'), 2, 'no such file'],
    ['a folder', folder, 2, 'folder'],
  ])('names the cause for %s', async (_, path, exitCode, cause) => {
    expect(await readInput(path, 1_000_000)).toEqual({
      ok: false,
      error: { exitCode, message: expect.stringContaining(cause) },
    });
  });
});
