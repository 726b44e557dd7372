import MiniSearch from 'minisearch';
import Papa from 'papaparse';
import { decodeList, encodeList } from '../core/catalog/list-document';
import { MergedCatalog } from '../core/catalog/merged-catalog';
import type { Product } from '../core/catalog/product';
import { readList } from '../core/catalog/reading/read-list';
import { SearchIndex } from '../core/catalog/search/search-index';
import { inventPacks, registerCsv, transparencyCsv } from './catalog-lists';
import { measurement, type Measurement } from './measurement';

const RESULTS = 51;
const MEDICINES_TYPED = 20;

async function timed<T>(task: () => T | Promise<T>): Promise<[ms: number, result: T]> {
  const start = performance.now();
  const result = await task();
  return [performance.now() - start, result];
}

/** Each beginning of a name and strength, one medicine in four with two letters swapped. */
function keystrokes(products: Product[]): string[] {
  const step = Math.floor(products.length / MEDICINES_TYPED);
  return products
    .filter((_, position) => position % step === 0)
    .flatMap(({ name, pack }, index) => {
      const typed = `${index % 4 === 0 ? name.replace(/^(..)(.)(.)/, '$1$3$2') : name} ${parseInt(pack ?? '', 10)}`;
      return Array.from(typed, (_, at) => typed.slice(0, at + 1).toLowerCase());
    });
}

async function p95(queries: string[], search: (query: string) => unknown): Promise<number> {
  const times: number[] = [];
  for (const query of queries) times.push((await timed(() => search(query)))[0]);
  return times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)] ?? NaN;
}

async function measureList(
  label: string,
  csv: string,
  budgets: { import?: number; search: number },
): Promise<Measurement[]> {
  const bytes = new TextEncoder().encode(csv);
  const [split] = await timed(
    () => Papa.parse(new TextDecoder().decode(bytes), { delimiter: ';' }).data.length,
  );
  const [reading, document] = await timed(async () => {
    const read = await readList(bytes, 'lista.csv');
    if (!read.ok || read.value.rejected.length > 0)
      throw new Error(`The generated ${label} was not read whole.`);
    return encodeList(read.value.list);
  });
  const [loading, products] = await timed(() => {
    const list = decodeList(document);
    if (!list.ok) throw new Error(list.error);
    return new MergedCatalog([list.value]).products();
  });
  const [indexing, index] = await timed(() => SearchIndex.build(products));
  const stock = new MiniSearch<Product>({
    idField: 'code',
    fields: ['name', 'pack', 'ingredient', 'holder', 'atc'],
  });
  const [stockIndexing] = await timed(() => stock.addAll(products));

  const [first] = products;
  if (index.matches(`${first?.name} ${first?.pack}`, 1, false)[0]?.product !== first)
    throw new Error(`The ${label}'s index misses a pack.`);
  const queries = keystrokes(products);
  const search = await p95(
    queries,
    (query) => index.matches(query, RESULTS, false).length || index.matches(query, RESULTS, true),
  );
  const stockSearch = await p95(queries, (query) =>
    stock.search(query, { prefix: true, combineWith: 'AND' }),
  );

  const name = `${label} of ${products.length} packs, ${Math.round(bytes.length / 1e6)} MB`;
  return [
    measurement(`${name}: read, encode and load, beside Papa Parse's split alone`, reading + loading, 'ms', {
      budget: budgets.import,
      baseline: split,
    }),
    measurement(`${name}: build the index, beside MiniSearch`, indexing, 'ms', { baseline: stockIndexing }),
    measurement(`${name}: search p95 per keystroke, beside MiniSearch`, search, 'ms', {
      budget: budgets.search,
      baseline: stockSearch,
    }),
  ];
}

/** The work of the catalogue's workers, without storage or messages. */
export async function catalogLists(): Promise<Measurement[]> {
  return [
    ...(await measureList('Lista di trasparenza', transparencyCsv(inventPacks(15_000)), {
      import: 3000,
      search: 16,
    })),
    ...(await measureList('register', registerCsv(inventPacks(160_000)), { import: 6000, search: 32 })),
  ];
}
