import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { profile } from '../../../profiles/authoring';
import { archive, tarOf } from '../../../profiles/samples/archive';
import { readPackage } from './read-package';

const manifest = {
  name: 'it.regione.prova',
  version: '2.0.0',
  date: '20260102030405',
  fhirVersions: ['4.0.1'],
  dependencies: { 'hl7.fhir.r4.core': '4.0.1', 'it.base': '1.0.0' },
};
const definition = profile('http://a.test/p', 'Observation', {
  code: { short: 'Prose', patternCodeableConcept: { text: 'kept' } },
});
const files = { 'package/package.json': manifest, 'package/p.json': definition };
const good = archive(files);
const refusal = async (bytes: Uint8Array) => {
  const result = await readPackage(bytes);
  return result.ok ? null : result.error;
};

test('a package gives its definitions, without their prose, as plain JSON', async () => {
  const result: any = await readPackage(
    archive({ ...files, 'package/example/q.json': { ...definition, url: 'http://a.test/q' } }),
  );
  expect(result.value).toMatchObject({
    name: 'it.regione.prova',
    version: '2.0.0',
    date: '2026-01-02',
    missingDependencies: ['it.base#1.0.0'],
  });
  expect(result.value.definitions).toHaveLength(1);
  expect(result.value.definitions[0].differential.element[1]).toEqual({
    id: 'Observation.code',
    path: 'Observation.code',
    patternCodeableConcept: { text: 'kept' },
  });
  expect(JSON.parse(JSON.stringify(result.value))).toEqual(result.value);
});

test('two builds of one version have different digests', async () => {
  const digestOf = async (bytes: Uint8Array) => ((await readPackage(bytes)) as any).value.digest;
  expect(await digestOf(good)).toMatch(/^[0-9a-f]{64}$/);
  expect(
    await digestOf(archive({ ...files, 'package/p.json': { ...definition, status: 'active' } })),
  ).not.toBe(await digestOf(good));
});

test('a long file name, and an archive that a browser has already unzipped, are read', async () => {
  const long = { 'package/package.json': manifest, [`package/${'p'.repeat(120)}.json`]: definition };
  expect(await refusal(archive(long))).toBeNull();
  expect(await refusal(tarOf(files))).toBeNull();
});

test.each<[string, Uint8Array, object]>([
  [
    'an R5 package',
    archive({ ...files, 'package/package.json': { ...manifest, fhirVersions: ['5.0.0'] } }),
    { code: 'wrongFhirVersion', detail: 'R5 (5.0.0)' },
  ],
  [
    'R5 profiles in a package that names no version',
    archive({
      'package/package.json': { name: 'a' },
      'package/p.json': { ...definition, fhirVersion: '5.0.0' },
    }),
    { code: 'wrongFhirVersion' },
  ],
  [
    'a file that declares more than the limit',
    gzipSync(tarOf({ 'package/big.bin': '' }, 501 * 2 ** 20)),
    { code: 'tooLarge', detail: '500' },
  ],
  ['an archive without a manifest', archive({ 'package/p.json': definition }), { code: 'notAPackage' }],
  ['a text', new TextEncoder().encode('hello '.repeat(200)), { code: 'notAPackage' }],
  ['an empty file', new Uint8Array(), { code: 'notAPackage' }],
  [
    'broken JSON',
    archive({ ...files, 'package/q.json': '{"a":' }),
    { code: 'brokenFile', detail: expect.stringMatching(/q\.json.*line 1/) },
  ],
  [
    'definitions only outside package/',
    archive({ 'package/package.json': manifest, 'package/../p.json': definition, '/tmp/p.json': definition }),
    { code: 'noDefinitions' },
  ],
])('%s is refused by name', async (_, bytes, error) => {
  expect(await refusal(bytes)).toMatchObject(error);
});

test('a package cut at any byte is called cut', async () => {
  for (let length = 2; length < good.length; length++)
    expect(await refusal(good.subarray(0, length)), `${length}`).toEqual({ code: 'cut' });
});

test('no changed byte gives different rules', async () => {
  const { definitions } = ((await readPackage(good)) as any).value;
  await fc.assert(
    fc.asyncProperty(fc.nat(good.length - 1), fc.integer({ min: 1, max: 255 }), async (at, mask) => {
      const result = await readPackage(good.map((byte, index) => (index === at ? byte ^ mask : byte)));
      if (result.ok) expect(result.value.definitions).toEqual(definitions);
    }),
    { seed: 4, numRuns: 300 },
  );
});
