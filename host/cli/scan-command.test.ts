import { Command } from 'commander';
import { afterEach, expect, it, vi } from 'vitest';
import { registerScanCommand } from './scan-command';

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

it.each([
  [
    ['TSTPRV80A41Z999I'],
    0,
    { kind: 'patient', id: 'TSTPRV80A41Z999I', birthDate: '1980-01-01', sex: 'female' },
  ],
  [['010809999900001810L1<GS>21S1'], 0, { kind: 'pack', code: null, lot: 'L1', expiry: null, serial: 'S1' }],
  [['010809999900001810L121S1'], 1, { kind: 'unknown', reason: 'ambiguous', readings: [{ lot: 'L1' }, {}] }],
  [['0500A'], 1, { kind: 'unknown', reason: 'partial' }],
  [['026851017'], 1, { kind: 'unknown', reason: 'pack-check' }],
  [['64.11.02-191.06', '--country', 'be'], 0, { kind: 'patient', id: '64110219106' }],
])('banco scan %j exits with %i', (args, exitCode, report) => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const program = new Command();
  registerScanCommand(program);
  program.parse(['scan', '--json', ...args], { from: 'user' });
  expect(JSON.parse(write.mock.calls.map(([text]) => text).join(''))).toMatchObject(report);
  expect(process.exitCode).toBe(exitCode);
});

it('names the country whose code it is', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const program = new Command();
  registerScanCommand(program);
  program.parse(['scan', '80010199679'], { from: 'user' });
  expect([write.mock.calls.join(''), process.exitCode]).toEqual([expect.stringContaining('--country be'), 1]);
});
