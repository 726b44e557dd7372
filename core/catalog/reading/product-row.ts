import { fail, ok, type Result } from '../../result';
import type { Product } from '../product';
import { readAic, readAtc, readGroup, readPrice, readText } from './cell-values';
import type { Column } from './columns';
import type { Layout } from './layout';
import type { RowProblem } from './problems';
import type { Cell } from './table';

export function readProductRow(cells: Cell[], layout: Layout): Result<Product, RowProblem> {
  if (cells.length < layout.minCells) return fail({ code: 'too-few-cells' });
  if (cells.slice(layout.header.headings.length).some(readText)) return fail({ code: 'too-many-cells' });
  const cell = (column: Column): Cell => cells[layout.positions[column] ?? -1] ?? '';

  const code = readAic(cell('code'));
  if (!code.ok) return code;
  const price = readPrice(cell('price'));
  if (!price.ok) return price;
  const referencePrice = readPrice(cell('referencePrice'));
  if (!referencePrice.ok) return referencePrice;
  const group = readGroup(cell('group'));
  if (!group.ok) return group;
  const atc = readAtc(cell('atc'));
  if (!atc.ok) return atc;
  const { name, pack, groupName } =
    layout.kind === 'trasparenza' ? transparencyTexts(cell) : classTexts(cell);
  if (name === null) return fail({ code: 'no-name' });

  return ok({
    code: code.value,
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
  });
}

type Texts = Record<'name' | 'pack' | 'groupName', string | null>;

function transparencyTexts(cell: (column: Column) => Cell): Texts {
  // The reference pack says "28 UNITA' 5 MG" and leaves the ingredient to its own column.
  const referencePack = readText(cell('groupName'));
  return {
    name: withoutFootnoteMark(cell('name')),
    pack: readText(cell('pack')),
    groupName: referencePack && readText(`${String(cell('ingredient')).toUpperCase()} ${referencePack}`),
  };
}

/** The class lists write `NORVASC*28 cpr 5 mg`. */
function classTexts(cell: (column: Column) => Cell): Texts {
  const [name = '', ...pack] = String(cell('nameAndPack')).split('*');
  return { name: readText(name), pack: readText(pack.join('*')), groupName: readText(cell('groupName')) };
}

/** An asterisk ties `GLIVEC*` to its `*Non sostituibile…`, and is part of neither. */
function withoutFootnoteMark(cell: Cell): string | null {
  return readText(readText(cell)?.replace(/^\*+|\*+$/g, '') ?? '');
}
