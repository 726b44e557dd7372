import type { CalendarDate } from '../../calendar';
import type { InteractionPair } from '../../medicines/interactions/interaction-list';
import { fail, ok, type Result } from '../../result';
import { knownText, readText, refuse } from '../reading/cell-values';
import type { Header, Vocabulary } from '../reading/columns';
import { readDate } from '../reading/date-cells';
import type { FileProblem, RowProblem } from '../reading/problems';
import type { Cell, Progress, Row } from '../reading/table';
import type { TableProducts } from '../reading/table-products';
import { keptEntries, readRows } from '../reading/table-rows';
import { levelNamed } from './levels';

const SIDE = '((substance|sostanza|stof|drug|farmaco|principio attivo|atc) ?)?';

/** docs/checks.md lists them. */
const HEADINGS = {
  a: new RegExp(`^${SIDE}(a|(?<=[a-z] ?)1)$`),
  b: new RegExp(`^${SIDE}(b|(?<=[a-z] ?)2)$`),
  level: /^(level|severity|livello|gravita|niveau|ernst)$/,
  effect: /^(effect|text|description|effetto|testo|descrizione|effet|texte|tekst)$/,
  condition: /^(conditions?|advice|condizion[ei]|voorwaarde)$/,
  source: /^(source|fonte|bron)$/,
  edition: /^(edition|edizione|uitgave)$/,
};

type Column = keyof typeof HEADINGS;

const COLUMNS = Object.keys(HEADINGS) as Column[];

export const INTERACTIONS: Vocabulary<Column> = {
  columnOf: (words) => COLUMNS.find((column) => HEADINGS[column].test(words)),
  isHeader: (columns) => columns.has('a') && columns.has('b'),
};

const ATC = /^[a-z]\d\d([a-z]([a-z](\d\d)?)?)?$/i;

function readRow(
  cells: Cell[],
  { positions, headings }: Header<Column>,
): Result<InteractionPair, RowProblem> {
  if (cells.slice(headings.length).some(readText)) return fail({ code: 'too-many-cells' });
  const text = (column: Column): string | null => knownText(cells[positions[column] ?? -1] ?? '');
  const [a, b] = [text('a'), text('b')].map((side) => (side && ATC.test(side) ? side.toUpperCase() : side));
  if (!a || !b) return fail({ code: 'bad-entry' });
  const said = text('level') ?? '';
  const level = levelNamed(said);
  if (!level) return refuse('bad-level', said);
  return ok({ a, b, gradings: [{ level, said, condition: text('condition') }], effect: text('effect') });
}

/** The first row that gives it speaks for the table. */
const firstIn = (rows: Row[], { line, positions }: Header<Column>, column: Column): Cell =>
  rows.map((row) => (row.line > line && row.cells?.[positions[column] ?? -1]) || '').find(knownText) ?? '';

export function editionOf(rows: Row[], header: Header<Column>): CalendarDate | null {
  const date = readDate(firstIn(rows, header, 'edition'));
  return date.ok ? date.value : null;
}

/** A table of pairs of substances or ATC codes. Without a source of its own, it goes by its file's name. */
export function readInteractionTable(
  rows: Row[],
  header: Header<Column>,
  fileName: string,
  onProgress: Progress,
): Result<TableProducts, FileProblem> {
  if (header.positions.level === undefined) return fail({ code: 'missing-columns', value: 'level' });
  const entries = readRows(
    rows,
    { header, vocabulary: INTERACTIONS },
    (cells) => readRow(cells, header),
    onProgress,
  );
  const read = entries.ok ? keptEntries(entries.value) : entries;
  if (!read.ok) return read;
  const named = knownText(firstIn(rows, header, 'source')) ?? fileName;
  // An edition that is no date, such as `2026.4`, is kept with the source's name.
  const edition = editionOf(rows, header) ? null : knownText(firstIn(rows, header, 'edition'));
  const source = edition ? `${named} ${edition}` : named;
  return ok({
    products: [],
    interactions: { source, needsClasses: false, pairs: read.value.kept },
    rejected: read.value.rejected,
  });
}
