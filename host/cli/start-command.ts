import { join } from 'node:path';
import type { Command } from 'commander';
import { withStartOptions } from '../launcher/start-options';
import type { StartOptions } from '../launcher/start-options';

function hintFor(word: string, program: Command, start: Command): string {
  const flag = [...program.options, ...start.options].find(({ long }) => long === `--${word}`);
  if (flag) return `(Did you mean ${flag.long}?)`;
  const names = program.commands.map((command) => command.name());
  if (names.includes(word)) return `(The command comes before its flags: banco ${word} ...)`;
  return `(The commands are ${names.join(', ')}.)`;
}

export function registerStartCommand(program: Command): void {
  withStartOptions(program.command('start', { isDefault: true }))
    .description('open the workstation (the default)')
    .allowExcessArguments()
    .action(async (options: StartOptions, command: Command) => {
      // As the default command, this one also receives every mistyped name.
      const [stray] = command.args;
      if (stray !== undefined)
        program.error(`error: unknown command '${stray}'\n${hintFor(stray, program, command)}`);
      const { launch } = await import('../launcher/launch');
      // The build puts every chunk of the command line in out/cli, beside out/renderer.
      process.exitCode = await launch(options, join(import.meta.dirname, '..', 'renderer'));
    });
}
