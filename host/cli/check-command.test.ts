import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, expect, test, vi } from 'vitest';
import { TRANSPARENCY_LINES } from '../../core/catalog/list-fixtures';
import { registerCheckCommand } from './check-command';

const folder = await mkdtemp(join(tmpdir(), 'banco-check-'));
afterAll(() => rm(folder, { recursive: true }));

async function saved(name, lines) {
  await writeFile(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

const LIST = await saved('list.csv', TRANSPARENCY_LINES);
const scans = ['TSTPRV80A41Z999I', '0500A4000000017', '027428010'];
const ROUTINE = JSON.stringify({ scans });
const ALLERGIC = JSON.stringify({ scans, allergies: ['provina'] });

async function run(visits, ...options) {
  const file = visits ? await saved('visits.json', visits) : join(folder, 'none.json');
  const written = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    vi.spyOn(process[name], 'write').mockImplementation((text, done) => {
      written[name] += text;
      done?.();
    });
  try {
    const program = new Command();
    registerCheckCommand(program);
    await program.parseAsync(['check', file, ...options], { from: 'user' });
    const results = options.includes('--json')
      ? written.stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line))
      : null;
    return { ...written, results, exit: process.exitCode };
  } finally {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  }
}

test('exits 0 when every visit can be confirmed', async () => {
  expect(await run([ROUTINE], '--list', LIST, '--json')).toMatchObject({
    results: [{ canConfirm: true, charges: { ticketCents: 200, differenceCents: 179, totalCents: 379 } }],
    stderr: '',
    exit: 0,
  });
});

test('answers each visit in its turn, and none leaves a trace in the next', async () => {
  const { results, exit } = await run(
    [ROUTINE, '{"scans": [', ALLERGIC, '', '{"scan": []}', ROUTINE],
    '--list',
    LIST,
    '--json',
  );
  expect(results).toMatchObject([
    { canConfirm: true },
    { canConfirm: false, line: 2, error: expect.stringContaining('Broken JSON at line 2') },
    { canConfirm: false, warnings: [{ rule: 'allergy' }] },
    { canConfirm: false, line: 5, error: expect.stringContaining('"scans" is missing') },
    { canConfirm: true, warnings: [] },
  ]);
  expect(exit).toBe(1);
});

test('tells a person, in the language asked for', async () => {
  expect((await run([ALLERGIC, '7'], '--list', LIST, '--language', 'en')).stdout.split('\n')).toEqual([
    'Visit 1: cannot be confirmed',
    '  0500A4000000017: not in the dossier, so a paper slip',
    '  1 x 027428010 PROVASC "5 MG" 28 COMPRESSE, on 0500A4000000017',
    '  needs a reason [allergy 027428010] The patient is allergic to: provina.',
    '  To pay: €3.79 (ticket €2.00, difference €1.79, at full price €0.00)',
    'Visit 2: not checked. A visit must be an object with "scans", not 7.',
    '0 of 2 visits can be confirmed.',
    '',
  ]);
});

test('says what it lacks of the lists', async () => {
  expect((await run([ROUTINE])).stderr).toContain('no --list');
  const later = await saved('later.csv', [...TRANSPARENCY_LINES, ';;;x;;;;;;;;']);
  const { stderr } = await run([ROUTINE], '--list', LIST, '--list', later);
  expect(stderr).toContain('rows left out: 1');
  expect(stderr).toContain(`takes the place of ${LIST}`);
});

test('checks nothing when a file is refused or cannot be read', async () => {
  const refusal = (exit, cause) => ({
    exit,
    results: [{ canConfirm: false, error: expect.stringContaining(cause) }],
  });
  expect(await run(null, '--json')).toMatchObject(refusal(2, 'no such file'));
  expect(await run([''], '--json')).toMatchObject(refusal(1, 'empty'));
  expect(await run([ROUTINE], '--json', '--list', join(folder, 'none.csv'))).toMatchObject(
    refusal(2, 'none.csv'),
  );
  expect(await run([ROUTINE], '--json', '--list', await saved('list.pdf', ['%PDF-1.7']))).toMatchObject(
    refusal(1, 'is a PDF'),
  );
});

test('says once that a misspelt member is ignored', async () => {
  const visit = JSON.stringify({ scans, allergie: ['provina'] });
  const { stderr } = await run([visit, visit], '--list', LIST);
  expect(stderr).toBe('warning: "allergie" is ignored. Is it meant to be "allergies"?\n');
});
