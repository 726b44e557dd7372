import { Option, type Command } from 'commander';
import { DEFAULT_EDITION, EDITIONS } from '../../profiles/editions';
import { collect } from './collect';
import type { ValidateSettings } from './validate-files';

const EXAMPLES = `
Examples:
  banco validate dispense.json
  banco validate --edition be-1.1.0 patient.json dispense.json
  banco validate --load guide.tgz patient.json`;

export function registerValidateCommand(program: Command): void {
  program
    .command('validate')
    .description('check FHIR R4 resources against the base specification and their profiles')
    .argument('<file...>', 'resources in JSON')
    .addOption(
      new Option('--edition <id>', 'the national profiles to use').choices(EDITIONS).default(DEFAULT_EDITION),
    )
    .option('--profile <url>', 'also check against this profile (repeatable)', collect)
    .option(
      '--load <path>',
      'add definitions from a JSON resource, a folder or a package .tgz (repeatable)',
      collect,
    )
    .option('--json', 'print one OperationOutcome a line, in the order of the files')
    .addHelpText('after', EXAMPLES)
    .action(async (files: string[], settings: ValidateSettings) => {
      const { validateFiles } = await import('./validate-files');
      process.exitCode = await validateFiles(files, settings);
    });
}
