import { resolve } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { sendBacklog } from './backlog';
import { checkVisits } from './check';
import { coldValidate } from './cold-start';
import type { Benchmark, Measurement, Setting } from './measurement';
import { importSam } from './sam-import';
import { validateBundles, validateDispense } from './validation';
import { workstation } from './workstation/workstation';

/** To add a benchmark, list it here. */
const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  'validate-dispense': validateDispense,
  'validate-bundles': validateBundles,
  'validate-cold': coldValidate,
  check: checkVisits,
  sam: importSam,
  backlog: sendBacklog,
  workstation,
};

function toLine({ name, value, unit, budget, baseline, ok }: Measurement): string {
  const beside = [baseline !== null && `baseline ${baseline}`, budget !== null && `budget ${budget}`].filter(
    Boolean,
  );
  return `${ok ? 'ok  ' : 'OVER'}  ${name}: ${value} ${unit}${beside.length > 0 ? ` (${beside.join(', ')})` : ''}`;
}

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above zero.');
  return Number(text);
}

const command = new Command('npm run bench --')
  .description('Measures the budgets. Exits with 1 if one is missed.')
  .addArgument(
    new Argument('[names...]', `benchmarks, by how they begin: ${Object.keys(BENCHMARKS).join(', ')}`),
  )
  .option('--scale <years>', 'busy years in the store; above 1, also the full register', positive, 1)
  .option('--keep <folder>', 'keep the filled store there, and use it again', (folder) => resolve(folder))
  .option('--list <file>', 'a real list for banco check (repeatable)', (file, earlier: string[] = []) => [
    ...earlier,
    resolve(file),
  ])
  .option('--json', 'print only [{name, value, unit, budget, baseline, ok}]')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const { json, ...setting } = command.opts<Setting & { json?: boolean }>();
const wanted = command.args;
const unknown = wanted.find((start) => !Object.keys(BENCHMARKS).some((name) => name.startsWith(start)));
if (unknown) command.error(`No benchmark's name begins with "${unknown}". See --help.`);

const results: Measurement[] = [];
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.some((start) => name.startsWith(start))) continue;
  const started = benchmark(setting);
  for await (const measured of started instanceof Promise ? [started] : started) {
    results.push(...measured);
    if (!json) console.log(measured.map(toLine).join('\n'));
  }
}
if (json) console.log(JSON.stringify(results, null, 2));
process.exitCode = results.every(({ ok }) => ok) ? 0 : 1;
