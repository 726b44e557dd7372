import { appendFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { entriesBetween, temporaryFolder } from '../testing/sandbox';
import { Journal } from './journal';
import { entryLine, headerLine } from './segment';

const VAULT = 'vault-a';
const FIRST = '000000000001.journal';

async function journalOf(count: number) {
  const folder = join(temporaryFolder(), 'journal');
  await new Journal(folder).append(VAULT, entriesBetween(1, count));
  return { folder, file: join(folder, FIRST), reopen: () => new Journal(folder) };
}

function damage(file: string, seq: number): void {
  const bytes = readFileSync(file);
  bytes[bytes.indexOf(`@${seq} `) + 12]! ^= 0x01;
  writeFileSync(file, bytes);
}

describe('the journal', () => {
  it('is empty, and creates nothing, until the first append', async () => {
    const parent = temporaryFolder();
    const journal = new Journal(join(parent, 'journal'));
    expect(await journal.head()).toEqual({ vaultId: null, lastSeq: 0 });
    expect(await journal.read(1, 10)).toEqual({ entries: [], damaged: [] });
    expect(readdirSync(parent)).toEqual([]);
  });

  it('can be set up again after a crash before its first entry', async () => {
    const { file, reopen } = await journalOf(1);
    rmSync(file);
    await reopen().append('vault-b', entriesBetween(1, 2));
    expect(await reopen().head()).toEqual({ vaultId: 'vault-b', lastSeq: 2 });
  });

  it('gives back what was appended, across files and restarts', async () => {
    const { reopen } = await journalOf(999);
    await reopen().append(VAULT, entriesBetween(1000, 1000));
    await reopen().append(VAULT, entriesBetween(1001, 2100));
    expect(await reopen().head()).toEqual({ vaultId: VAULT, lastSeq: 2100 });
    expect(await reopen().read(990, 5000)).toEqual({ entries: entriesBetween(990, 2100), damaged: [] });
  });

  it('opens no file but the newest to find its head', async () => {
    const { file, reopen } = await journalOf(1005);
    rmSync(file);
    mkdirSync(file);
    expect((await reopen().head()).lastSeq).toBe(1005);
    await expect(reopen().read(1, 1)).rejects.toThrow();
  });

  it('lets one of several windows take the next number, and tells the others', async () => {
    const journal = (await journalOf(2)).reopen();
    const outcomes = await Promise.allSettled(
      ['AAAA', 'BBBB', 'CCCC'].map((sealed) => journal.append(VAULT, [{ seq: 3, sealed }])),
    );
    const outOfStep = { reason: { code: 'out-of-step' } };
    expect(outcomes).toMatchObject([{ status: 'fulfilled' }, outOfStep, outOfStep]);
    expect((await journal.read(3, 9)).entries).toEqual([{ seq: 3, sealed: 'AAAA' }]);
  });

  it('refuses a batch with a gap, whole', async () => {
    const journal = (await journalOf(2)).reopen();
    const gapped = [...entriesBetween(3, 3), ...entriesBetween(5, 5)];
    await expect(journal.append(VAULT, gapped)).rejects.toMatchObject({ code: 'out-of-step' });
    expect((await journal.head()).lastSeq).toBe(2);
  });

  it("refuses another vault's entries and files", async () => {
    const { file, reopen } = await journalOf(2);
    const other = { code: 'other-vault' };
    await expect(reopen().append('vault-b', entriesBetween(3, 3))).rejects.toMatchObject(other);
    await expect(reopen().repair('vault-b', entriesBetween(3, 3))).rejects.toMatchObject(other);
    writeFileSync(file, headerLine('vault-b') + entriesBetween(1, 2).map(entryLine).join(''));
    await expect(reopen().read(1, 2)).rejects.toMatchObject(other);
  });

  it.each(['identity', FIRST])('leaves a later format in %s untouched', async (name) => {
    const { folder, reopen } = await journalOf(2);
    writeFileSync(join(folder, name), 'BANCO-JOURNAL 2 whatever comes next\n');
    const snapshot = () => readdirSync(folder).map((file) => readFileSync(join(folder, file), 'latin1'));
    const before = snapshot();
    const journal = reopen();
    const next = entriesBetween(3, 3);
    const calls = [
      journal.head(),
      journal.read(1, 1),
      journal.append(VAULT, next),
      journal.repair(VAULT, next),
    ];
    expect(await Promise.allSettled(calls)).toMatchObject(
      calls.map(() => ({ reason: { code: 'newer-format' } })),
    );
    expect(snapshot()).toEqual(before);
  });

  it('notices that its folder was deleted while it ran', async () => {
    const { folder, reopen } = await journalOf(2);
    const journal = reopen();
    await journal.append(VAULT, entriesBetween(3, 3));
    rmSync(folder, { recursive: true });
    await expect(journal.append(VAULT, entriesBetween(4, 4))).rejects.toMatchObject({ code: 'out-of-step' });
  });

  it('reads format 1 as it was first written', async () => {
    const folder = temporaryFolder();
    writeFileSync(
      join(folder, FIRST),
      'BANCO-JOURNAL 1 vault-a 4cc71ff3d753794e\n@1 4 AAAA c1cb3ce9a077fbb4\n',
    );
    expect((await new Journal(folder).read(1, 1)).entries).toEqual([{ seq: 1, sealed: 'AAAA' }]);
  });
});

describe('after a crash or damage', () => {
  const COUNT = 8;
  const all = entriesBetween(1, COUNT);
  const header = headerLine(VAULT);
  const whole = Buffer.from(header + all.map(entryLine).join(''));
  /** Each entry's bytes, without its newline. */
  const spans = all.map((entry) => {
    const start = whole.indexOf(entryLine(entry));
    return { entry, start, end: start + entryLine(entry).length - 1 };
  });
  const offset = fc.integer({ min: 0, max: whole.length - 1 });

  it('keeps every whole entry wherever the file is cut, and goes on from there', async () => {
    const { file, reopen } = await journalOf(COUNT);
    const property = fc.asyncProperty(offset, async (length) => {
      writeFileSync(file, whole.subarray(0, length));
      const kept = spans.filter(({ end }) => end <= length).length;
      expect(await reopen().head()).toEqual({ vaultId: VAULT, lastSeq: kept });
      await reopen().append(VAULT, entriesBetween(kept + 1, COUNT + 1));
      expect(await reopen().read(1, 99)).toEqual({ entries: entriesBetween(1, COUNT + 1), damaged: [] });
    });
    await fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it('reports just the entry that holds a changed byte, be it the last, and can be mended', async () => {
    const { file, reopen } = await journalOf(COUNT);
    const nearTheEnd = fc.integer({ min: spans.at(-1)!.start - 2, max: whole.length - 1 });
    const value = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n\0@ 9A')));
    const torn = fc.nat(entryLine(entriesBetween(9, 9)[0]!).length - 2);
    const property = fc.asyncProperty(fc.oneof(offset, nearTheEnd), value, torn, async (at, byte, tail) => {
      fc.pre(whole[at] !== byte);
      writeFileSync(file, Buffer.from(whole).fill(byte, at, at + 1));
      appendFileSync(file, entryLine(entriesBetween(9, 9)[0]!).slice(0, tail));
      const damaged = spans.filter(({ start, end }) => start <= at && at < end).map(({ entry }) => entry.seq);
      expect(await reopen().head()).toEqual({ vaultId: VAULT, lastSeq: COUNT });
      await reopen().append(VAULT, entriesBetween(9, 9));
      const entries = entriesBetween(1, 9).filter(({ seq }) => !damaged.includes(seq));
      expect(await reopen().read(1, 99)).toEqual({ entries, damaged });
      await reopen().repair(VAULT, all);
      expect(await reopen().read(1, 99)).toEqual({ entries: entriesBetween(1, 9), damaged: [] });
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });

  it('never returns an entry that a burst of noise touched, nor loses one that it missed', async () => {
    const { file, reopen } = await journalOf(COUNT);
    const property = fc.asyncProperty(
      offset,
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      async (at, noise) => {
        const bytes = Buffer.from(whole);
        Buffer.from(noise).copy(bytes, at);
        writeFileSync(file, bytes);
        const missed = spans.filter(({ start, end }) => bytes.compare(whole, start, end, start, end) === 0);
        expect((await reopen().read(1, 99)).entries).toEqual(missed.map(({ entry }) => entry));
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it('does not take a last entry whose end was overwritten with letters for a torn one', async () => {
    const { file, reopen } = await journalOf(COUNT);
    writeFileSync(file, Buffer.from(whole).fill('A', whole.length - 25));
    expect((await reopen().read(1, 99)).damaged).toEqual([COUNT]);
  });

  it('takes the zeros that a power cut leaves for a torn entry', async () => {
    const { file, reopen } = await journalOf(COUNT);
    const begun = entryLine({ seq: 9, sealed: 'A'.repeat(2000) }).slice(0, 1024 - whole.length);
    for (const tail of ['', begun]) {
      writeFileSync(file, whole + tail + '\0'.repeat(700));
      expect((await reopen().head()).lastSeq).toBe(COUNT);
    }
  });

  it('reports the numbers of a missing file', async () => {
    const { file, reopen } = await journalOf(1002);
    rmSync(file);
    expect(await reopen().read(999, 9)).toEqual({
      damaged: [999, 1000],
      entries: entriesBetween(1001, 1002),
    });
  });

  it('says so when no header is left, and takes its identity back from a repair', async () => {
    const { folder, file, reopen } = await journalOf(COUNT);
    rmSync(join(folder, 'identity'));
    writeFileSync(file, Buffer.from(whole).fill('#', 0, header.length));
    await expect(reopen().head()).rejects.toMatchObject({ code: 'damaged' });
    await reopen().repair(VAULT, []);
    expect((await reopen().read(1, 99)).entries).toEqual(all);
  });
});

describe('a repair', () => {
  it('keeps a copy of the damaged file and never replaces a sound entry', async () => {
    const { folder, file, reopen } = await journalOf(4);
    damage(file, 2);
    const damaged = readFileSync(file);
    await reopen().repair(VAULT, [{ seq: 1, sealed: 'Zm9yZ2Vk' }, ...entriesBetween(2, 2)]);
    expect((await reopen().read(1, 9)).entries).toEqual(entriesBetween(1, 4));
    const copies = readdirSync(join(folder, 'damaged'));
    expect(copies.map((name) => readFileSync(join(folder, 'damaged', name)))).toEqual([damaged]);
  });

  it('does not free the numbers of damaged entries at the end', async () => {
    const { file, reopen } = await journalOf(5);
    for (const seq of [2, 4, 5]) damage(file, seq);
    await reopen().repair(VAULT, entriesBetween(2, 2));
    expect(await reopen().read(1, 9)).toEqual({ entries: entriesBetween(1, 3), damaged: [4, 5] });
  });

  it('fills a new journal in any order, leaving gaps', async () => {
    const folder = temporaryFolder();
    const journal = new Journal(folder);
    await journal.repair(VAULT, entriesBetween(1003, 1004));
    await journal.repair(VAULT, entriesBetween(1, 1001));
    await journal.append(VAULT, entriesBetween(1005, 1005));
    expect(await journal.head()).toEqual({ vaultId: VAULT, lastSeq: 1005 });
    expect((await journal.read(1, 2000)).damaged).toEqual([1002]);
    expect(readdirSync(folder)).not.toContain('damaged');
  });
});
