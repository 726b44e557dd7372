import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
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
