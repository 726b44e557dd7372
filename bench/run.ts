import { sendBacklog } from './backlog';
import { catalogLists } from './catalog';
import { coldValidate } from './cold-start';
import type { Benchmark, Measurement } from './measurement';
import { validateBundles, validateDispense } from './validation';

/** To add a benchmark, list it here. */
const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  catalog: catalogLists,
  'validate-dispense': validateDispense,
  'validate-bundles': validateBundles,
  'validate-cold': coldValidate,
  backlog: sendBacklog,
};

function toLine({ name, value, unit, budget, baseline, ok }: Measurement): string {
  const beside = [baseline !== null && `baseline ${baseline}`, budget !== null && `budget ${budget}`].filter(
    Boolean,
  );
  return `${ok ? 'ok  ' : 'OVER'}  ${name}: ${value} ${unit}${beside.length > 0 ? ` (${beside.join(', ')})` : ''}`;
}

/** Runs the benchmarks whose names start with any argument, or all. Returns 1 if one is over its budget. */
export async function runBenchmarks(args: readonly string[]): Promise<number> {
  const json = args.includes('--json');
  const wanted = args.filter((arg) => arg !== '--json');
  const names = Object.keys(BENCHMARKS);
  if (!wanted.every((start) => names.some((name) => name.startsWith(start)))) {
    console.error(`Usage: npm run bench -- [--json] [${names.join(' | ')}]...`);
    return 2;
  }
  const results: Measurement[] = [];
  for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
    if (wanted.length > 0 && !wanted.some((start) => name.startsWith(start))) continue;
    const measured = await benchmark();
    results.push(...measured);
    if (!json) console.log(measured.map(toLine).join('\n'));
  }
  if (json) console.log(JSON.stringify(results, null, 2));
  return results.every(({ ok }) => ok) ? 0 : 1;
}
