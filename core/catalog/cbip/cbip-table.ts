import { fail, ok, type Result } from '../../result';
import { describedProduct } from '../described-product';
import { readCnk } from '../medications/medication';
import type { Product } from '../product';
import { bareCode, knownText, readText, refuse, unformatted } from '../reading/cell-values';
import type { Header, Vocabulary } from '../reading/columns';
import { marksIn, readPrice, type Marks } from '../reading/price-cells';
import type { FileProblem, RowProblem } from '../reading/problems';
import type { Cell, Progress, Row } from '../reading/table';
import type { TableProducts } from '../reading/table-products';
import { keptOnce, readRows } from '../reading/table-rows';
import { readVos } from './vos-name';

/** The columns of MPP.csv that Banco reads. */
const HEADINGS = {
  cnk: 'mppcv',
  name: 'mppnm',
  count: 'cq',
  countUnit: 'cu',
  content: 'cfq',
  contentUnit: 'cfu',
  law: 'law',
  price: 'pupr',
  use: 'use',
  form: 'GalNm_',
  group: 'InnCnk',
  groupName: 'VosNm_',
};

type Column = keyof typeof HEADINGS;
type CellOf = (column: Column) => Cell;

const COLUMNS = Object.keys(HEADINGS) as Column[];
const lettersOf = (text: string): string => text.toLowerCase().replace(/[ _]/g, '');

export const CBIP: Vocabulary<Column> = {
  columnOf: (words) => COLUMNS.find((column) => lettersOf(HEADINGS[column]) === lettersOf(words)),
  isHeader: (columns) => columns.has('cnk') || (columns.has('name') && columns.size > 2),
};

const absent = ({ positions }: Header<Column>, columns: Column[]): string[] =>
  columns.filter((column) => positions[column] === undefined).map((column) => HEADINGS[column]);

export const missingCbipColumns = (header: Header<Column>): string[] => absent(header, COLUMNS);

/** `Provex (Alfa) tabl. 28x 5mg` is cut where its form begins, so that name and pack read as CBIP wrote them. */
function nameAndPack(text: string, form: string | null): Pick<Product, 'name' | 'pack'> {
  const at = form ? `${text} `.indexOf(` ${form.split(' ')[0]} `) : -1;
  return at < 0 ? { name: text, pack: null } : { name: text.slice(0, at), pack: text.slice(at + 1) };
}

/** `150.0` and `150,00` are 150. Null for nothing, and for what is no number. */
function amount(cell: Cell): string | null {
  const text = bareCode(cell).replace(/(?<=^[1-9]\d{0,2})[., ](?=\d{3}([.,]\d+)?$)/, '');
  const number = Number(text.replace(',', '.'));
  return number > 0 ? String(number).replace('.', ',') : null;
}

/** `28`, `150 ml`, `3 x 60 ml` or `3 x 21`. The unit `x` stands for pieces. */
function packSizeOf(cell: CellOf): string | null {
  const [count, content] = (
    [
      ['count', 'countUnit'],
      ['content', 'contentUnit'],
    ] as const
  ).map(([number, unit]) => {
    const figure = amount(cell(number));
    return figure && `${figure} ${knownText(cell(unit))?.replace(/^x$/i, '') ?? ''}`.trim();
  });
  return content && count && count !== '1' ? `${count} x ${content}` : (content ?? count ?? null);
}

function readGroup(cell: Cell): Result<string | null, RowProblem> {
  if (knownText(cell) === null) return ok(null);
  const digits = unformatted(cell);
  if (digits === null) return refuse('rounded-number', cell);
  return /^\d+$/.test(digits) ? ok(digits.replace(/^0+/, '') || null) : refuse('bad-group', cell);
}

function readRow(
  cells: Cell[],
  { positions, headings }: Header<Column>,
  marks: Marks,
): Result<Product, RowProblem> {
  if (cells.slice(headings.length).some(readText)) return fail({ code: 'too-many-cells' });
  // A spreadsheet drops a row's empty last cells, but every pack has flags after its group.
  if (cells.length <= Math.max(...Object.values(positions)) && cells.length < headings.length - 2)
    return fail({ code: 'too-few-cells' });
  const cell: CellOf = (column) => cells[positions[column] ?? -1] ?? '';
  const code = readCnk(cell('cnk'));
  if (!code.ok) return code;
  const name = knownText(cell('name'));
  if (name === null) return fail({ code: 'no-name' });
  const price = readPrice(cell('price'), marks);
  if (!price.ok) return price;
  const group = readGroup(cell('group'));
  if (!group.ok) return group;

  const form = knownText(cell('form'));
  const vos = readVos(knownText(cell('groupName')) ?? '');
  const supply = bareCode(cell('use')) === 'H' ? 'OSP' : bareCode(cell('law')) === 'R' ? 'RR' : null;
  return ok({
    ...describedProduct({
      code: code.value,
      name,
      form,
      packSize: packSizeOf(cell),
      ingredients: vos.ingredients,
      group: group.value,
      groupName: vos.name || null,
      note: vos.mark,
    }),
    ...nameAndPack(name, form),
    // Zero stands for a pack that has no public price.
    priceCents: price.value || null,
    ...(supply && { supply }),
  });
}

/** A spreadsheet that takes the point for a mark of thousands turns `9.7600` into 97600: every price is then in hundreds of euros. */
function lostDecimals(products: Product[], marks: Marks): boolean {
  const prices = products.flatMap(({ priceCents }) => priceCents ?? []);
  return (
    Object.keys(marks).length === 0 && prices.length > 1 && prices.every((cents) => cents % 10_000 === 0)
  );
}

export function readCbipTable(
  rows: Row[],
  header: Header<Column>,
  onProgress: Progress,
): Result<TableProducts, FileProblem> {
  // CBIP's other files name packs too, and have neither prices nor groups.
  const isOtherFile = absent(header, ['price', 'groupName']).length === 2;
  const missing = absent(header, isOtherFile ? ['cnk', 'name', 'price', 'groupName'] : ['cnk', 'name']);
  if (missing.length > 0) return fail({ code: 'other-cbip-file', value: missing.join(', ') });

  const marks = marksIn(rows.map(({ cells }) => cells?.[header.positions.price ?? -1] ?? ''));
  const entries = readRows(
    rows,
    { header, vocabulary: CBIP },
    (cells) => readRow(cells, header, marks),
    onProgress,
  );
  const once = entries.ok ? keptOnce(entries.value, ({ code }) => code) : entries;
  if (!once.ok) return once;
  const { kept, rejected } = once.value;
  return lostDecimals(kept, marks) ? fail({ code: 'lost-decimals' }) : ok({ products: kept, rejected });
}
