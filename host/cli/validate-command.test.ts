import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, test, vi } from 'vitest';
import { profile } from '../../profiles/authoring';
import { archive } from '../../profiles/samples/archive';
import { sampleDispense } from '../../profiles/samples/feed';
import { registerProfilesCommand } from './profiles-command';
import { registerValidateCommand } from './validate-command';

const folder = mkdtempSync(join(tmpdir(), 'banco-validate-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: unknown): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    content instanceof Uint8Array || typeof content === 'string' ? content : JSON.stringify(content),
  );
  return path;
}

async function banco(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((printed[name] += text)));
  }
  const program = new Command().exitOverride();
  registerValidateCommand(program);
  registerProfilesCommand(program);
  try {
    await program.parseAsync(args, { from: 'user' });
    return { ...printed, code: process.exitCode };
  } finally {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  }
}

const URL = 'http://a.test/p';
const noted = profile(URL, 'MedicationDispense', { note: { min: 1 } });
const good = file('good.json', sampleDispense());
const bad = file('bad.json', { ...sampleDispense(), quantity: undefined });
const pack = file(
  'pack.tgz',
  archive({ 'package/package.json': { name: 'a', dependencies: { b: '1' } }, 'package/p.json': noted }),
);

test('the exit code is the verdict, and an error is shown at its place', async () => {
  expect(await banco('validate', good)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('good.json: valid'),
  });
  expect(await banco('validate', good, bad)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('error at MedicationDispense.quantity'),
  });
  expect((await banco('validate', good, '--edition', 'it-0.1.0')).code).toBe(1);
});

test('with --json every file has its line, even one that cannot be read', async () => {
  const { stdout, stderr, code } = await banco(
    'validate',
    '--json',
    join(folder, 'none.json'),
    file('x.xml', '<Patient/>'),
    good,
  );
  const severities = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).issue[0].severity);
  expect([code, severities]).toEqual([2, ['fatal', 'error', 'information']]);
  expect(stderr).toContain('none.json: there is no such file');
});

test.each([
  ['a resource', file('one.json', noted)],
  ['a Bundle', file('many.json', { resourceType: 'Bundle', entry: [{ resource: noted }] })],
  ['a folder', dirname(dirname(file('guide/inner/p.json', noted)))],
  ['a package', pack],
])('--load takes %s', async (_, path) => {
  expect(await banco('validate', good, '--load', path, '--profile', URL)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('"note" is required'),
  });
});

test("--load names a package's missing dependencies, and refuses what holds no definitions", async () => {
  expect((await banco('validate', good, '--load', pack)).stderr).toContain('b#1');
  expect(await banco('validate', good, '--load', bad)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('no StructureDefinition'),
  });
});

test('an unknown edition is refused with the known ones', async () => {
  await expect(banco('validate', good, '--edition', 'fr-1')).rejects.toThrow('it-0.1.1, it-0.1.0');
});

test("a file's control characters do not reach the terminal", async () => {
  const { stdout } = await banco(
    'validate',
    file('escape.json', { resourceType: 'Patient', gender: '\x1b[2J' }),
  );
  expect(stdout).toContain('\\u001b[2J');
});

test('profiles diff compares editions and packages', async () => {
  expect((await banco('profiles', 'diff', 'it-0.1.1', 'it-0.1.0')).stdout).toContain(
    'MedicationDispense.subject.identifier cardinality: 0..1 -> 1..1',
  );
  expect(JSON.parse((await banco('profiles', 'diff', pack, pack, '--json')).stdout)).toEqual({
    definitions: [],
    unchanged: 1,
  });
  expect(await banco('profiles', 'diff', 'be-9.9', pack)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('it-0.1.1'),
  });
});

test('a profile that is not known comes with the way to add it', async () => {
  const patient = file('lone-patient.json', { resourceType: 'Patient' });
  const { stderr, code } = await banco('validate', patient, '--profile', 'https://example.org/none');
  expect([stderr, code]).toEqual([expect.stringContaining('--load'), 1]);
});
