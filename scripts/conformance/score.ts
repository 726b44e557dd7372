import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runAifaTotals } from './aifa-totals';
import { runAllergies } from './allergies';
import { runBelgianBundles, runPublishedExamples } from './belgium';
import { runCases } from './cases';
import { runCounterCases } from './counter';
import { runInteractions } from './interactions';
import { runListCases, runListExcerpts, runSamFragments } from './list-files';
import { runMedicines } from './medicines';
import type { Verdict } from './verdict';

interface Suite {
  title: string;
  folder: string;
  run(folder: string): Promise<Verdict[]>;
  differencesAllowed: number;
  /** A folder without it is scored on the rest, and is told so. */
  isOptional?: true;
}

const SUITES: readonly Suite[] = [
  { title: 'HL7 cases', folder: 'cases/hl7', run: runCases, differencesAllowed: 2 },
  { title: 'Italian cases', folder: 'cases/italy', run: runCases, differencesAllowed: 0 },
  {
    title: 'Published Belgian examples',
    folder: 'data/packages',
    run: runPublishedExamples,
    differencesAllowed: 0,
  },
  {
    title: 'Belgian Bundles under the published package',
    folder: 'data/packages',
    run: runBelgianBundles,
    differencesAllowed: 0,
  },
  { title: 'AIFA totals', folder: 'data/aifa', run: runAifaTotals, differencesAllowed: 0 },
  { title: 'List files', folder: 'cases/files', run: runListCases, differencesAllowed: 0, isOptional: true },
  {
    title: 'Excerpts of published lists',
    folder: 'data/excerpts',
    run: runListExcerpts,
    differencesAllowed: 0,
    isOptional: true,
  },
  {
    title: 'SAM fragments',
    folder: 'data/belgium',
    run: runSamFragments,
    differencesAllowed: 0,
    isOptional: true,
  },
  { title: 'Medicines in the lists', folder: 'data/aifa', run: runMedicines, differencesAllowed: 0 },
  { title: 'Allergies over Classe A', folder: 'data/aifa', run: runAllergies, differencesAllowed: 0 },
  {
    title: 'Interactions',
    folder: 'data/interactions',
    run: runInteractions,
    differencesAllowed: 0,
    isOptional: true,
  },
  {
    title: 'Counter cases',
    folder: 'cases/counter',
    run: runCounterCases,
    differencesAllowed: 17,
    isOptional: true,
  },
];

/** Returns the exit code: 1 under a target. */
export async function printScore(argument: string | undefined): Promise<number> {
  // npm runs scripts from the project's folder; the path is meant from where it was typed.
  const root = resolve(process.env.INIT_CWD ?? '.', argument ?? '');
  const missing = SUITES.filter(({ isOptional }) => !isOptional)
    .map(({ folder }) => join(root, folder))
    .find((folder) => !existsSync(folder));
  if (argument === undefined || missing) {
    if (argument !== undefined) console.error(`There is no folder ${missing}.`);
    console.error('Usage: npm run conformance -- FOLDER');
    return 2;
  }
  const scores: string[] = [];
  let met = true;
  for (const { title, folder, run, differencesAllowed } of SUITES) {
    if (!existsSync(join(root, folder))) {
      scores.push(`${title}: not run, there is no ${folder}`);
      continue;
    }
    const verdicts = await run(join(root, folder));
    const differing = verdicts.filter(({ difference }) => difference !== null);
    for (const { name, difference } of differing) console.log(`differs: ${folder}/${name}: ${difference}`);
    for (const { name, measured } of verdicts) if (measured) console.log(`measured: ${name}: ${measured}`);
    met &&= verdicts.length > 0 && differing.length <= differencesAllowed;
    scores.push(`${title}: ${verdicts.length - differing.length}/${verdicts.length}`);
  }
  console.log([...scores, met ? 'Conformance: targets met' : 'Conformance: BELOW TARGET'].join('\n'));
  return met ? 0 : 1;
}
