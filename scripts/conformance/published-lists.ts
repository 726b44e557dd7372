import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ProductList } from '../../core/catalog/product-list';
import { readList } from '../../core/catalog/read-list';

export const AIFA_LISTS = {
  trasparenza: 'trasparenza_2021-11-15.csv',
  classeA: 'classe_A_2025-09-30.csv',
  classeH: 'classe_H_2025-09-30.csv',
};

export async function listIn(folder: string, name: string): Promise<ProductList> {
  const reading = await readList(await readFile(join(folder, name)), name);
  if (!reading.ok) throw new Error(`${name} is refused: ${reading.error.code}`);
  return reading.value.list;
}

export const aifaListsIn = (folder: string): Promise<ProductList[]> =>
  Promise.all(Object.values(AIFA_LISTS).map((name) => listIn(folder, name)));

export const share = (count: number, total: number): string =>
  `${count} of ${total} (${((100 * count) / total).toFixed(1)}%)`;
