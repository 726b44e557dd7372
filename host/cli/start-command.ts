import { join } from 'node:path';
import type { Command } from 'commander';
import { withStartOptions } from '../launcher/start-options';
import type { StartOptions } from '../launcher/start-options';

const namesOf = (program: Command): string[] => program.commands.map((command) => command.name());

function complaintAbout(word: string, program: Command, start: Command): string {
  const names = namesOf(program);
  if (names.includes(word)) return `the command comes before its flags: banco ${word} ...`;
  const flag = [...program.options, ...start.options].find(({ long }) => long === `--${word}`);
  const hint = flag ? `Did you mean ${flag.long}?` : `The commands are ${names.join(', ')}.`;
  return `unknown command '${word}'\n(${hint})`;
}

export function registerStartCommand(program: Command): void {
  const start = withStartOptions(program.command('start', { isDefault: true }));

  // As the default command, this one also receives every mistyped name.
  function refuse(word: string | undefined): void {
    if (word !== undefined) program.error(`error: ${complaintAbout(word, program, start)}`);
  }

  // Commander would blame the flags that were meant for another command, so look before it does.
  program.hook('preSubcommand', (_, chosen) => {
    const [first = 'start', ...rest] = program.args;
    if (chosen !== start || first === 'start') return;
    if (!first.startsWith('-')) refuse(first);
    if (first === '--json') refuse(rest.find((word) => word !== 'start' && namesOf(program).includes(word)));
  });

  start
    .description('open the workstation (the default)')
    .allowExcessArguments()
    .action(async (options: StartOptions, command: Command) => {
      refuse(command.args[0]);
      const { launch } = await import('../launcher/launch');
      // The build puts every chunk of the command line in out/cli, beside out/renderer.
      process.exitCode = await launch(options, join(import.meta.dirname, '..', 'renderer'));
    });
}
