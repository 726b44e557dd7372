import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { BackupContent } from './backup-format';
import { readBackup } from './read-backup';
import { writeBackup } from './write-backup';

const header = { vaultId: 'vault-a', createdAt: '2026-03-01T10:00:00.000Z', lastSeq: 2 };
const contents: BackupContent[] = [
  { kind: 'document', name: 'keyring', text: 'Forlì\n"€"' },
  { kind: 'entries', entries: [{ seq: 1, sealed: 'AAAA' }] },
  { kind: 'entries', entries: [{ seq: 2, sealed: 'BBBB' }] },
];
const parts = [
  { kind: 'header', format: 1, ...header },
  ...contents,
  { kind: 'end', documents: 1, entries: 2 },
];

async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

async function* chunksOf(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

const read = (file: Uint8Array | string, size = 100) =>
  collect(readBackup(chunksOf(Buffer.from(file), size)));
const whole = Buffer.concat(await collect(writeBackup(header, contents)));

describe('a backup', () => {
  it.each([1, 7, 64, 65536])('reads back the same in chunks of %i bytes', async (size) => {
    expect(await read(whole, size)).toEqual(parts);
  });

  it('is called cut wherever it ends early', async () => {
    for (let length = 1; length < whole.length; length += 1) {
      expect((await read(whole.subarray(0, length))).at(-1)).toMatchObject({ kind: 'error', code: 'cut' });
    }
  });

  it('is called damaged when a byte changes, and hands on nothing altered', async () => {
    const offset = fc.integer({ min: whole.indexOf('\n') + 1, max: whole.length - 2 });
    const property = fc.asyncProperty(offset, fc.integer({ min: 1, max: 255 }), async (at, mask) => {
      const got = await read(Buffer.from(whole).fill(whole[at]! ^ mask, at, at + 1));
      expect(got.pop()).toMatchObject({ kind: 'error', code: 'damaged' });
      expect(got).toEqual(parts.slice(0, got.length));
    });
    await fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it.each([
    ['dropped', [0, 1, 2, 4, 5]],
    ['swapped', [0, 1, 2, 4, 3, 5]],
    ['repeated', [0, 1, 2, 3, 3, 4, 5]],
    ['added after the end', [0, 1, 2, 3, 4, 5, 4]],
  ])('is called damaged when a line is %s', async (_name, order) => {
    const lines = whole.toString().split(/(?<=\n)/);
    expect((await read(order.map((index) => lines[index]).join(''))).at(-1)).toMatchObject({
      code: 'damaged',
    });
  });

  it('from a later release is refused before anything is read', async () => {
    expect(await read('BANCO-BACKUP 2\nanything')).toMatchObject([{ code: 'newer-format' }]);
  });

  it.each(['', '%PDF-1.7\n', 'BANCO-JOURNAL 1 vault-a\n'])('is not what %j is', async (text) => {
    expect(await read(text)).toMatchObject([{ code: 'not-a-backup' }]);
  });

  it('is not looked for through the whole of a large wrong file', async () => {
    async function* endless(): AsyncGenerator<Uint8Array> {
      for (;;) yield new Uint8Array(1024);
    }
    expect(await collect(readBackup(endless()))).toMatchObject([{ code: 'not-a-backup' }]);
  });

  it('of format 1 opens as it was first written', async () => {
    const first = [
      'BANCO-BACKUP 1',
      '505421d549799d1248035e89023bc4a3e61c2a3e12225018a617ebcc2fd6e4b3 {"kind":"header","format":1,"vaultId":"vault-a","createdAt":"2026-03-01T10:00:00.000Z","lastSeq":1}',
      '2a7e6a8b09ef5fc63500f87b2649fb0a74e3218af013e01b3e3597aba7c8d2aa {"kind":"entries","entries":[{"seq":1,"sealed":"AAAA"}]}',
      '0c02c7ecec42cd66dd4e9447ca4a2f5b472a66cf2422cb6b84ceea57cd0c6c19 {"kind":"end","documents":0,"entries":1}',
    ];
    expect(await read(`${first.join('\n')}\n`)).toMatchObject([{ lastSeq: 1 }, contents[1], { kind: 'end' }]);
  });
});
