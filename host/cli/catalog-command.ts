import type { Command } from 'commander';
import { reachOf } from '../../core/catalog/knowledge';
import type { Product } from '../../core/catalog/product';
import { hasPrices, type ProductList } from '../../core/catalog/product-list';
import type { RejectedRow } from '../../core/catalog/reading/problems';
import type { ListReading } from '../../core/catalog/read-list';
import type { ListKind } from '../../core/catalog/catalog';
import { readListFile, reasonOf, type ListRefusal } from './read-list-file';

const TITLES: Record<ListKind, string> = {
  trasparenza: 'Lista di trasparenza',
  'classe-a': 'Classe A',
  'classe-h': 'Classe H',
  carenze: 'Shortage list',
  confezioni: 'Pack register',
  medications: 'Belgian medicines',
  cbip: "CBIP's list",
  sam: 'SAM export',
  interactions: 'Interactions',
  'interaction-classes': 'Classes for interactions',
  sample: 'Samples',
};
const PACKS_SHOWN = 5;

export function registerCatalogCommand(program: Command): void {
  program
    .command('catalog')
    .description('show what importing a list of medicines would give')
    .argument(
      '<file>',
      "one of AIFA's lists or a Belgian list, as CSV or .xlsx, FHIR Medication resources, SAM's AMP export or its ZIP, or a list of interactions",
    )
    .option('--json', 'print every pack and rejected row as JSON')
    .action(async (file: string, { json = false }: { json?: boolean }) => {
      const reading = await readListFile(file);
      if (!reading.ok) return refuse(reading.error, json);
      print(process.stdout, json ? [toJson(reading.value)] : toLines(reading.value));
    });
}

function refuse({ exitCode, message, rejected = [] }: ListRefusal, json: boolean): void {
  print(process.stderr, [message, ...rejected.slice(0, PACKS_SHOWN).map(rejectedLine)]);
  if (json) {
    const nothing = { kind: null, listDate: null, products: [], rejected: rejected.map(explained) };
    print(process.stdout, [JSON.stringify({ ...nothing, error: message })]);
  }
  process.exitCode = exitCode;
}

function print(stream: NodeJS.WriteStream, lines: string[]): void {
  stream.write(`${lines.join('\n')}\n`);
}

const explained = (row: RejectedRow): { line: number; reason: string; cause: string } => ({
  line: row.line,
  reason: reasonOf(row),
  cause: row.code,
});

const rejectedLine = (row: RejectedRow): string => `  line ${row.line}: ${reasonOf(row)}`;

function toJson({ list, dateSource, rejected, missingColumns, failingCheckDigit }: ListReading): string {
  const { kind, listDate, products, shortages, interactions, memberships } = list;
  return JSON.stringify({
    kind,
    listDate,
    dateSource,
    missingColumns,
    products,
    shortages,
    interactions,
    memberships,
    unmatched: unmatchedIn(list),
    failingCheckDigit,
    rejected: rejected.map(explained),
  });
}

function toLines({ list, dateSource, rejected, missingColumns, failingCheckDigit }: ListReading): string[] {
  const { kind, listDate, products } = list;
  return [
    `${TITLES[kind]}, ${listDate ?? 'undated'}${dateSource === 'file-name' ? " (from the file's name)" : ''}`,
    interactionCounts(list) ?? `Packs: ${products.length}.${countsOf(list)}`,
    ...products.slice(0, PACKS_SHOWN).map((product) => productLine(product, list)),
    ...(products.length > PACKS_SHOWN ? ['  … (--json lists them all)'] : []),
    ...(unmatchedIn(list) ?? []).map((name) => `  not understood, and so never met: ${name}`),
    ...(missingColumns.length > 0 ? [`Missing columns: ${missingColumns.join(', ')}`] : []),
    ...(failingCheckDigit.length > 0
      ? [`Kept though they fail the check digit: ${failingCheckDigit.join(', ')}`]
      : []),
    `Rejected rows: ${rejected.length}`,
    ...rejected.map(rejectedLine),
  ];
}

/** A thesaurus's names cannot be judged without its classes. */
const unmatchedIn = (list: ProductList): string[] | undefined =>
  list.interactions?.needsClasses === false ? reachOf([list]).unmatched : undefined;

function interactionCounts({ interactions, memberships }: ProductList): string | undefined {
  if (interactions) return `Pairs: ${interactions.pairs.length}. Source: ${interactions.source}.`;
  return memberships && `Substances: ${memberships.length}.`;
}

function countsOf({ kind, products, shortages }: ProductList): string {
  if (shortages) return ` Shortages: ${shortages.length}.`;
  if (!hasPrices(kind)) return '';
  const groups = new Set(products.flatMap(({ group }) => group ?? []));
  const unpriced = products.filter(({ priceCents }) => priceCents === null);
  return ` Groups: ${groups.size}. Of unknown price: ${unpriced.length}.`;
}

function productLine({ code, name, pack, priceCents }: Product, { kind, shortages }: ProductList): string {
  if (!hasPrices(kind)) {
    const periods = (shortages ?? [])
      .filter((shortage) => shortage.code === code)
      .map(({ start, expectedEnd }) => `(${start ?? '?'} to ${expectedEnd ?? '?'})`);
    return `  ${code}  ${[name, pack, ...periods].filter(Boolean).join(' ')}`;
  }
  const price = priceCents === null ? '?' : (priceCents / 100).toFixed(2);
  return `  ${code} ${price.padStart(9)}  ${name} ${pack ?? ''}`.trimEnd();
}
