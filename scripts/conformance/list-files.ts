import { join } from 'node:path';
import type { Product } from '../../core/catalog/product';
import type { ListReading } from '../../core/catalog/read-list';
import { readListFile } from '../../host/cli/read-list-file';
import type { Verdict } from './verdict';

/** What to look at in a file's reading, and what it must be. */
type Expected = Record<string, [find: (reading: ListReading) => unknown, right: unknown]>;

const CASES: Expected = {
  'trasparenza-october.csv': [({ list }) => list.listDate, '2026-10-15'],
  'classe-H-three-decimals.csv': [
    ({ list }) => [list.products.length, list.products.at(-1)?.priceCents],
    [3, 21564],
  ],
  'shortage-date1904.xlsx': [({ list }) => list.shortages?.[0]?.start, '2026-11-20'],
};

const packs =
  (...fields: (keyof Product)[]) =>
  ({ list }: ListReading): unknown =>
    list.products.map((product) => fields.map((field) => product[field] ?? null));

/** Model-labelled from the published files. */
const EXCERPTS: Expected = {
  'cbip_MPP_excerpt.csv': [
    packs('code', 'priceCents', 'supply', 'group', 'ingredient', 'note'),
    [
      ['0016188', 976, 'RR', '11486', 'estriol', null],
      ['4614384', null, 'OSP', '38141', 'abirateron', 'no switch: onco'],
      ['1286285', 647, null, '299', 'acetylcysteïne', null],
    ],
  ],
  'confezioni_fornitura_2026-11_excerpt.csv': [
    ({ list }) => list.products.map(({ supply }) => supply).join(' '),
    'SOP SOP RR RR RR RR RR RR RR RNRL RR RR OTC',
  ],
};

const FRAGMENTS: Expected = {
  'sam_amp_haldol.fragment.xml': [
    packs('code', 'gtins', 'atc', 'supply', 'ingredients'),
    [['0046128', ['05413868105568'], 'N05AD01', 'RR', [{ name: 'Halopéridol', strength: '5 mg/mL' }]]],
  ],
  'sam_ampp_478284-01.fragment.xml': [
    packs('code', 'gtins', 'atc', 'supply', 'packSize'),
    [['3722766', ['03700386800283'], 'J06BA02', 'OSP', '100 ml']],
  ],
};

async function differenceIn(
  folder: string,
  name: string,
  [find, right]: Expected[string],
): Promise<string | null> {
  const reading = await readListFile(join(folder, name));
  if (!reading.ok) return `refused: ${reading.error.message}`;
  const [found, expected] = [find(reading.value), right].map((value) => JSON.stringify(value));
  return found === expected ? null : `${found}, expected ${expected}`;
}

const run =
  (files: Expected) =>
  (folder: string): Promise<Verdict[]> =>
    Promise.all(
      Object.entries(files).map(async ([name, expected]) => ({
        name,
        difference: await differenceIn(folder, name, expected),
      })),
    );

export const runListCases = run(CASES);
export const runListExcerpts = run(EXCERPTS);
export const runSamFragments = run(FRAGMENTS);
