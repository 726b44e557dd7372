import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { registerDossierCommand } from './dossier-command';
import { registerCatalogCommand } from './catalog-command';
import { registerCheckCommand } from './check-command';
import { registerProfilesCommand } from './profiles-command';
import { registerScanCommand } from './scan-command';
import { registerStartCommand } from './start-command';
import { registerSupportCommand } from './support-command';
import { registerValidateCommand } from './validate-command';

const WRONG_USAGE = 2;

const EXAMPLES = `
Examples:
  banco                         open the workstation
  banco --demo                  practise with sample data
  banco --demo --country be     the same, at a Belgian counter
  banco start --help            all the flags for opening it
  banco scan A027428010
  banco check visit.json --list Lista_farmaci_equivalenti.csv
  banco validate dispense.json

Exit codes: 0 fine; 1 the input is invalid or unrecognised; 2 wrong usage or an
unreadable file.`;

function buildProgram(): Command {
  // Settings are inherited only by commands added after them.
  const program = new Command('banco')
    .description('An offline-first workstation that records pharmacy dispenses')
    .version(version, '-V, --version', "print Banco's version")
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', "show a command's help")
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  registerStartCommand(program);
  registerScanCommand(program);
  registerCheckCommand(program);
  registerValidateCommand(program);
  registerProfilesCommand(program);
  registerDossierCommand(program);
  registerCatalogCommand(program);
  registerSupportCommand(program);
  return program;
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has already printed the message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    return;
  }
  process.stderr.write(`banco: ${error instanceof Error ? error.message : String(error)}\n`);
  process.exitCode = 1;
}

// A reader that has seen enough (`banco ... | head`) is no failure, and must not change the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report(error);
});
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => {
  report(error);
  process.exit();
});

buildProgram().parseAsync().catch(report);
