import { join } from 'node:path';
import { fixedCatalog } from '../../core/catalog/fixed-catalog';
import type { InteractionLevel } from '../../core/medicines/interactions/interaction-list';
import { medicineIn, medicineOf } from '../../core/medicines/medicine';
import { aifaListsIn, listIn, share } from './published-lists';
import type { Verdict } from './verdict';

const FILES = ['ansm_thesaurus_2020-10-20.json', 'ansm_substances_2020-10-20.json'];

/** As the thesaurus grades them, read from its text. Model-labelled. */
const PAIRS: readonly (readonly [string, string, InteractionLevel | 'nothing' | 'not covered'])[] = [
  ['simvastatina', 'claritromicina', 'contraindicated'],
  ['warfarin', 'ibuprofene', 'not-recommended'],
  ['warfarin', 'amiodarone', 'precaution'],
  ['warfarin', 'acido acetilsalicilico', 'contraindicated'],
  ['nitroglicerina', 'sildenafil', 'contraindicated'],
  ['sodio valproato', 'lamotrigina', 'not-recommended'],
  ['lercanidipina', 'claritromicina', 'not-recommended'],
  ['amlodipina', 'claritromicina', 'precaution'],
  ['zolpidem', 'pregabalin', 'take-into-account'],
  ['amlodipina', 'ramipril', 'nothing'],
  ['lovastatina', 'claritromicina', 'not covered'],
  ['ketorolac', 'warfarin', 'not covered'],
];

/** ANSM's thesaurus against known pairs, and how much of AIFA's lists it speaks of. */
export async function runInteractions(folder: string): Promise<Verdict[]> {
  const catalog = fixedCatalog(await Promise.all(FILES.map((name) => listIn(folder, name))));
  const verdicts: Verdict[] = [];
  for (const [a, b, expected] of PAIRS) {
    const answer = await catalog.interactions([medicineIn(a), medicineIn(b)], 2);
    const level = answer?.meetings[0]?.findings[0]?.level;
    const found = level ?? (answer?.uncovered.flat().length === 0 ? 'nothing' : 'not covered');
    verdicts.push({
      name: `${a} with ${b}`,
      difference: found === expected ? null : `${found}, expected ${expected}`,
    });
  }
  for (const { kind, products } of await aifaListsIn(join(folder, '..', 'aifa'))) {
    const answer = await catalog.interactions(products.map(medicineOf), 0);
    const covered = answer?.uncovered.filter((names) => names.length === 0).length ?? 0;
    const measured = `${share(covered, products.length)} packs with every substance covered`;
    verdicts.push({ name: kind, measured, difference: covered > 0 ? null : measured });
  }
  return verdicts;
}
