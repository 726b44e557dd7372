import type { Command } from 'commander';
import { EDITIONS } from '../../profiles/editions';

const SOURCE = `an edition (${EDITIONS.join(', ')}), a package .tgz, a folder or a JSON resource`;

export function registerProfilesCommand(program: Command): void {
  program
    .command('profiles')
    .description('compare sets of FHIR profiles')
    .command('diff')
    .description('show which rules change from one set to another, element by element')
    .argument('<before>', SOURCE)
    .argument('<after>', 'any of the same')
    .option('--json', 'print the comparison as JSON')
    .addHelpText('after', '\nExample:\n  banco profiles diff it-0.1.0 it-0.1.1')
    .action(async (a: string, b: string, { json = false }: { json?: boolean }) => {
      const { printProfileDiff } = await import('./profile-diff');
      process.exitCode = await printProfileDiff(a, b, json);
    });
}
