import { Command } from 'commander';
import { expect, it } from 'vitest';
import { registerScanCommand } from './scan-command';
import { registerStartCommand } from './start-command';

it.each([
  [['scna', 'A027428010', '--json'], "unknown command 'scna'"],
  [['demo'], 'Did you mean --demo?'],
  [['--json', 'scan', 'A027428010'], 'the command comes before its flags: banco scan'],
  [['--demo', 'scan'], 'the command comes before its flags: banco scan'],
  [['--data-dir', 'scan', '--json'], "unknown option '--json'"],
])('banco %j names the real mistake', async (args, message) => {
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  registerStartCommand(program);
  registerScanCommand(program);
  await expect(program.parseAsync(args, { from: 'user' })).rejects.toThrow(message);
});
