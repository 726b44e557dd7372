import type { Command } from 'commander';
import { EDITIONS } from '../../profiles/editions';

const SOURCE = `an edition (${EDITIONS.join(', ')}), a package .tgz, a folder or a JSON resource`;

export function registerProfilesCommand(program: Command): void {
  program
    .command('profiles')
    .description('work with sets of FHIR profiles')
    .command('diff')
    .description('show which rules change from A to B, element by element')
    .argument('<a>', SOURCE)
    .argument('<b>', 'the same')
    .option('--json', 'print the comparison as JSON')
    .action(async (a: string, b: string, { json = false }: { json?: boolean }) => {
      const { printProfileDiff } = await import('./profile-diff');
      process.exitCode = await printProfileDiff(a, b, json);
    });
}
