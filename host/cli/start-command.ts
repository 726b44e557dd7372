import { join } from 'node:path';
import type { Command } from 'commander';
import { withStartOptions } from '../launcher/start-options';
import type { StartOptions } from '../launcher/start-options';

export function registerStartCommand(program: Command): void {
  withStartOptions(program.command('start', { isDefault: true }))
    .description('open the workstation (the default)')
    .allowExcessArguments()
    .action(async (options: StartOptions, command: Command) => {
      // As the default command, this one also receives every mistyped name.
      if (command.args.length > 0) program.error(`error: unknown command '${command.args[0]}'`);
      const { launch } = await import('../launcher/launch');
      // The build puts every chunk of the command line in out/cli, beside out/renderer.
      process.exitCode = await launch(options, join(import.meta.dirname, '..', 'renderer'));
    });
}
