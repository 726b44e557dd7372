import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Product } from '../../core/catalog/product';
import { readList } from '../../core/catalog/read-list';
import type { Verdict } from './verdict';

type Totals = Record<string, string | number | null>;

/** Counted from AIFA's published files with another CSV reader. */
const EXPECTED: Readonly<Record<string, Totals>> = {
  'trasparenza_2021-11-15.csv': {
    date: '2021-11-15',
    packs: 6868,
    groups: 728,
    aics: 266074876721,
    prices: 32526290,
    referencePrices: 24702830,
  },
  'trasparenza_2021-03-15.csv': {
    date: '2021-03-15',
    packs: 6808,
    groups: 706,
    aics: 262750854132,
    prices: 29570364,
    referencePrices: 22197713,
  },
  'classe_A_2025-09-30.csv': { date: '2025-09-30', packs: 10544, aics: 416797129224, prices: 210630285 },
  'classe_H_2025-09-30.csv': {
    date: '2025-09-30',
    packs: 2357,
    unpriced: 117,
    aics: 100262608267,
    prices: 9623771456,
  },
};

function totalsOf(date: string | null, products: readonly Product[]): Totals {
  const sum = (of: (product: Product) => number | null): number =>
    products.reduce((total, product) => total + (of(product) ?? 0), 0);
  return {
    date,
    packs: products.length,
    groups: new Set(products.flatMap(({ group }) => group ?? [])).size,
    unpriced: products.filter(({ priceCents }) => priceCents === null).length,
    aics: sum(({ code }) => Number(code)),
    prices: sum(({ priceCents }) => priceCents),
    referencePrices: sum(({ referencePriceCents }) => referencePriceCents),
  };
}

async function differenceIn(folder: string, name: string, expected: Totals): Promise<string | null> {
  if (!existsSync(join(folder, name))) return 'the file is missing';
  const reading = await readList(await readFile(join(folder, name)), name);
  if (!reading.ok) return `refused: ${reading.error.code}`;
  const found = totalsOf(reading.value.list.listDate, reading.value.list.products);
  const wrong = Object.keys(expected).filter((key) => found[key] !== expected[key]);
  return wrong.map((key) => `${key} ${found[key]}, expected ${expected[key]}`).join('; ') || null;
}

export function runAifaTotals(folder: string): Promise<Verdict[]> {
  return Promise.all(
    Object.entries(EXPECTED).map(async ([name, totals]) => ({
      name,
      difference: await differenceIn(folder, name, totals),
    })),
  );
}
