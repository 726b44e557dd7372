import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { registerDossierCommand } from './dossier-command';
import { registerCatalogCommand } from './catalog-command';
import { registerProfilesCommand } from './profiles-command';
import { registerScanCommand } from './scan-command';
import { registerStartCommand } from './start-command';
import { registerValidateCommand } from './validate-command';

const WRONG_USAGE = 2;

function buildProgram(): Command {
  // Settings are inherited only by commands added after them.
  const program = new Command('banco')
    .description('An offline-first workstation that records pharmacy dispenses')
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  registerStartCommand(program);
  registerScanCommand(program);
  registerValidateCommand(program);
  registerProfilesCommand(program);
  registerDossierCommand(program);
  registerCatalogCommand(program);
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
