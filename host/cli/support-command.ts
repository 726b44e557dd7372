import type { Command } from 'commander';
import { dataDirOption } from '../launcher/start-options';
import type { SupportSettings } from './print-support-report';

export function registerSupportCommand(program: Command): void {
  program
    .command('support')
    .description('report on a data folder for support, without patient data or credentials')
    .addOption(dataDirOption())
    .option('--demo', 'look at the folder that banco --demo uses')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      '\nIt only reads, and can run while Banco is open. The queue and the counts are in\n' +
        'the window: its About box saves a fuller report.',
    )
    .action(async (settings: SupportSettings) => {
      const { printSupportReport } = await import('./print-support-report');
      process.exitCode = await printSupportReport(settings);
    });
}
