import type { CalendarDate } from '../../calendar';
import { fail, ok, type Result } from '../../result';
import { fold } from '../fold';
import type { Product } from '../product';
import { hasPrices } from '../product-list';
import type { Shortage } from '../shortage';
import { bareCode, knownText, readAic, readAtc, readGroup, readText } from './cell-values';
import type { Column } from './columns';
import { readDate } from './date-cells';
import type { Layout } from './layout';
import { readPrice, type Marks } from './price-cells';
import type { RowProblem } from './problems';
import { readSupply } from './supply-class';
import type { Cell } from './table';

export interface ProductRow {
  product: Product;
  shortage?: Shortage;
}

/** What a cell cannot show by itself, and its column or workbook does. */
export interface Notation {
  price: Marks;
  referencePrice: Marks;
  dayZero?: CalendarDate;
}

type CellOf = (column: Column) => Cell;

export function readProductRow(
  cells: Cell[],
  layout: Layout,
  notation: Notation,
): Result<ProductRow, RowProblem> {
  if (cells.length < layout.minCells) return fail({ code: 'too-few-cells' });
  if (cells.slice(layout.header.headings.length).some(readText)) return fail({ code: 'too-many-cells' });
  const cell: CellOf = (column) => cells[layout.positions[column] ?? -1] ?? '';

  const code = readAic(cell('code'), codeInParts(cell));
  if (!code.ok) return code;
  const product = hasPrices(layout.kind)
    ? pricedProduct(code.value, cell, layout, notation)
    : unpricedProduct(code.value, cell);
  if (!product.ok) return product;
  if (layout.kind !== 'carenze') return ok({ product: product.value });
  const shortage = readShortage(code.value, cell, notation);
  return shortage.ok ? ok({ product: product.value, shortage: shortage.value }) : shortage;
}

/** The register gives each AIC a second time, as the medicine's six digits and the pack's three. */
function codeInParts(cell: CellOf): string | undefined {
  const [medicine, pack] = [cell('medicineCode'), cell('packCode')];
  if (medicine === '' || pack === '') return undefined;
  return bareCode(medicine).padStart(6, '0') + bareCode(pack).padStart(3, '0');
}

function pricedProduct(
  code: string,
  cell: CellOf,
  { kind }: Layout,
  notation: Notation,
): Result<Product, RowProblem> {
  const price = readPrice(cell('price'), notation.price);
  if (!price.ok) return price;
  const referencePrice = readPrice(cell('referencePrice'), notation.referencePrice);
  if (!referencePrice.ok) return referencePrice;
  const group = readGroup(cell('group'));
  if (!group.ok) return group;
  const atc = readAtc(cell('atc'));
  if (!atc.ok) return atc;
  const { name, pack, groupName } = kind === 'trasparenza' ? transparencyTexts(cell) : classTexts(cell);
  if (name === null) return fail({ code: 'no-name' });

  return ok({
    code,
    name,
    pack,
    ingredient: readText(cell('ingredient')),
    holder: readText(cell('holder')),
    group: group.value,
    groupName,
    atc: atc.value,
    priceCents: price.value,
    referencePriceCents: referencePrice.value,
    note: withoutFootnoteMark(cell('note')),
    // Classe A marks the packs that have a reference price, and does not give it.
    ...(kind === 'classe-a' && bareCode(cell('inTransparencyList')) === 'X' && { referenceUnknown: true }),
  });
}

function unpricedProduct(code: string, cell: CellOf): Result<Product, RowProblem> {
  const name = readText(cell('name'));
  if (name === null) return fail({ code: 'no-name' });
  const atc = readAtc(cell('atc'));
  const status = knownText(cell('status'));
  const supply = readSupply(cell('supply'));
  return ok({
    code,
    name,
    pack: knownText(cell('pack')) ?? knownText(cell('description')),
    ingredient: knownText(cell('ingredient')),
    holder: knownText(cell('holder')),
    group: null,
    groupName: null,
    // These lists also hold medicines that have no class, and a shortage is worth knowing without one.
    atc: atc.ok ? atc.value : null,
    priceCents: null,
    referencePriceCents: null,
    note: status === null || fold(status).startsWith('autorizzat') ? null : `Stato amministrativo: ${status}`,
    ...(supply && { supply }),
  });
}

function readShortage(code: string, cell: CellOf, { dayZero }: Notation): Result<Shortage, RowProblem> {
  const start = readDate(cell('start'), dayZero);
  if (!start.ok) return start;
  const expectedEnd = readDate(cell('expectedEnd'), dayZero);
  if (!expectedEnd.ok) return expectedEnd;
  return ok({
    code,
    start: start.value,
    expectedEnd: expectedEnd.value,
    reason: knownText(cell('reason')),
    advice: knownText(cell('advice')),
    remark: knownText(cell('remark')),
  });
}

type Texts = Record<'name' | 'pack' | 'groupName', string | null>;

function transparencyTexts(cell: CellOf): Texts {
  // The reference pack says "28 UNITA' 5 MG" and leaves the ingredient to its own column.
  const referencePack = readText(cell('groupName'));
  return {
    name: withoutFootnoteMark(cell('name')),
    pack: readText(cell('pack')),
    groupName: referencePack && readText(`${String(cell('ingredient')).toUpperCase()} ${referencePack}`),
  };
}

/** The class lists write `NORVASC*28 cpr 5 mg`. */
function classTexts(cell: CellOf): Texts {
  const [name = '', ...pack] = String(cell('nameAndPack')).split('*');
  return { name: readText(name), pack: readText(pack.join('*')), groupName: readText(cell('groupName')) };
}

/** An asterisk ties `GLIVEC*` to its `*Non sostituibile…`, and is part of neither. */
function withoutFootnoteMark(cell: Cell): string | null {
  return readText(readText(cell)?.replace(/^\*+|\*+$/g, '') ?? '');
}
