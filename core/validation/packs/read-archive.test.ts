import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { packTar } from 'modern-tar';
import { expect, test } from 'vitest';
import { tarOf } from '../../../profiles/samples/archive';
import { readArchive } from './read-archive';

async function filesIn(bytes: Uint8Array, isWanted: (path: string) => boolean = () => true) {
  const files: Record<string, string> = {};
  await readArchive(bytes, (path) =>
    isWanted(path) ? (content) => (files[path] = new TextDecoder().decode(content)) : undefined,
  );
  return files;
}
const refused = (code: string) => ({ error: { code } });
const tar = tarOf({ a: 'one', b: 'two' });

test('the wanted files come whole, whichever others are passed over', async () => {
  const file = fc.record({ size: fc.oneof(fc.nat(1100), fc.nat(50_000)), isWanted: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.array(file, { minLength: 1 }), async (files) => {
      const texts = files.map(({ size }, index) => [`${index}`, `${index}`.padEnd(size, '.')] as const);
      const isWanted = (path: string) => files[Number(path)]!.isWanted;
      // Stored without compression, so that the pieces end inside files.
      const bytes = gzipSync(tarOf(Object.fromEntries(texts)), { level: 0 });
      expect(await filesIn(bytes, isWanted)).toEqual(
        Object.fromEntries(texts.filter(([path]) => isWanted(path))),
      );
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('a POSIX long name is read, and a link is passed over', async () => {
  const name = `package/${'é'.repeat(120)}.json`;
  const bytes = await packTar([
    { header: { name: 'link', type: 'symlink', linkname: name, size: 0 } },
    { header: { name, size: 3 }, body: 'one' },
  ]);
  expect(await filesIn(bytes)).toEqual({ [name]: 'one' });
});

test('a tar that is cut inside a sound gzip layer is called cut', async () => {
  for (let length = 512; length < tar.length; length += 64)
    await expect(filesIn(gzipSync(tar.subarray(0, length))), `${length}`).rejects.toMatchObject(
      refused('cut'),
    );
});

test('a wrong first header is no package, and a wrong later one is damage', async () => {
  const changedAt = (at: number) => tar.with(at, 0x7a);
  await expect(filesIn(changedAt(0))).rejects.toMatchObject(refused('notAPackage'));
  await expect(filesIn(changedAt(1024))).rejects.toMatchObject(refused('damaged'));
});

test('gzip members are read as one, and count together towards the limit', async () => {
  const joined = (...members: Uint8Array[]) => new Uint8Array(Buffer.concat(members));
  const halves = joined(gzipSync(tar.subarray(0, 1000)), gzipSync(tar.subarray(1000)));
  expect(await filesIn(halves)).toEqual({ a: 'one', b: 'two' });
  const megabyte = gzipSync(new Uint8Array(2 ** 20));
  await expect(filesIn(joined(gzipSync(tar), ...Array(501).fill(megabyte)))).rejects.toMatchObject(
    refused('tooLarge'),
  );
});

test("a handler's own fault is not blamed on the archive", async () => {
  const failing = () => () => JSON.parse('{');
  await expect(readArchive(tar, failing)).rejects.toThrow(SyntaxError);
});
