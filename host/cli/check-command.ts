import { Option, type Command } from 'commander';
import { LANGUAGES } from '../../core/wording/languages';
import type { CheckSettings } from './check-visits';
import { collect } from './collect';

const EXAMPLES = `
A visit, of which only "scans" is required:
  {"country": "it", "region": "050", "today": "2026-12-24", "allergies": ["penicillina"],
   "dossier": [], "scans": ["TSTPRV80A41Z999I", "0500A4000000017", "027428010"]}

Examples:
  banco check visit.json --list Lista_farmaci_equivalenti.csv
  banco check visits.ndjson --list trasparenza.csv --list classe_A.csv --json`;

export function registerCheckCommand(program: Command): void {
  program
    .command('check')
    .description('say what the counter would say of each visit, and store nothing')
    .argument('<file>', 'one visit in JSON, or one a line; - for the standard input')
    .option('--list <file>', 'a list of medicines, as the counter would import it (repeatable)', collect)
    .addOption(
      new Option('--language <code>', "of warnings and dosages (default: the country's first)").choices(
        Object.keys(LANGUAGES),
      ),
    )
    .option('--json', 'print one result a line, in the order of the visits')
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, settings: CheckSettings) => {
      const { checkVisits } = await import('./check-visits');
      process.exitCode = await checkVisits(file, settings);
    });
}
