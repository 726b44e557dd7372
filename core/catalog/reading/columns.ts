import { fail, ok, type Result } from '../../result';
import { fold } from '../fold';
import type { FileProblem } from './problems';
import type { Cell, Row } from './table';

/**
 * AIFA's wording drifts between years, so columns are told by their words, without case, accents or
 * punctuation. The first pattern that fits a heading takes it.
 */
const HEADINGS = {
  inTransparencyList: /\bin lista di trasparenza/,
  regionalList: /\blista (di )?region/,
  exFactoryPrice: /\bex ?factory/,
  transferPrice: /^prezzo .*cessione/,
  difference: /^differenza/,
  referencePrice: /^(prezzo|prz) ?(di |massimo di )?(rif|rimborso)/,
  price: /^(prezzo|prz)( ?(di vendita )?(al )?pubbl|( in)?( euro?)?$)/,
  code: /^(cod(ice)?|n|num(ero)?)? ?(a ?i ?c|minsan)( (confezione|farmaco))?$/,
  medicineCode: /^cod(ice)? ?farmaco$/,
  packCode: /^cod(ice)? ?confezione$/,
  atc: /^(cod(ice)?)? ?atc$/,
  groupName: /^(descr(izione)? ?(del )?gruppo|confezione ?(di )?rif)/,
  group: /^(cod(ice)? ?(del )?gruppo|gruppo ?(di )?equivalenza$|gruppo$)/,
  nameAndPack: /^(denominazione|farmaco|nome) ?(e |ed )?confezione/,
  name: /^((nome|denominazione) ?(del )?)?(farmaco|medicinale|commerciale|specialita)$|^(denominazione|nome)$/,
  pack: /^(descrizione )?confezione$|^forma farmaceutica e dosaggio/,
  description: /^descrizione$/,
  ingredient: /^principi[oi]? ?attiv[oi]|^pa ?associati/,
  holder: /^(ditta|titolare|azienda|ragione ?sociale)/,
  note: /^not[ae]$/,
  status: /^stato ?amministrativo/,
  supply: /^(regime ?(di )?)?fornitura$/,
  start: /^(data ?(di )?)?inizio/,
  expectedEnd: /^(data ?(di )?)?fine ?(presunta|prevista)/,
  reason: /^motiv(azion[ei]|[oi])/,
  advice: /^suggeriment/,
  remark: /^not[ae] ?aifa$/,
} as const;

export type Column = keyof typeof HEADINGS;

const COLUMNS = Object.keys(HEADINGS) as Column[];
const MIN_KNOWN_COLUMNS = 3;
const MAX_TITLE_ROWS = 200;

export interface Header<Name extends string = Column> {
  line: number;
  headings: string[];
  /** The text of the rows above it. */
  title: string;
  positions: Partial<Record<Name, number>>;
}

/** How one family of lists names its columns. */
export interface Vocabulary<Name extends string> {
  /** From a heading's words, without case, accents or punctuation. */
  columnOf(words: string): Name | undefined;
  isHeader(columns: Set<Name>): boolean;
}

export const AIFA: Vocabulary<Column> = {
  columnOf: (words) => COLUMNS.find((column) => HEADINGS[column].test(words)),
  isHeader: (columns) => columns.size >= MIN_KNOWN_COLUMNS,
};

function wordsOf(cell: Cell): string {
  return fold(String(cell).replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();
}

export function looksLikeHeader<Name extends string>(cells: Cell[], vocabulary: Vocabulary<Name>): boolean {
  return vocabulary.isHeader(new Set(cells.flatMap((cell) => vocabulary.columnOf(wordsOf(cell)) ?? [])));
}

/** The first row that names a list's columns. Titles may come before it. */
export function findHeader<Name extends string>(
  rows: Row[],
  vocabulary: Vocabulary<Name>,
): Result<Header<Name>, FileProblem> {
  const opening = rows.slice(0, MAX_TITLE_ROWS);
  let title = '';
  for (const { line, cells } of opening) {
    if (cells && looksLikeHeader(cells, vocabulary)) return readHeader(line, cells, title, vocabulary);
    title += `${cells?.join(' ') ?? ''}\n`;
  }
  const unsplit = opening.some(({ cells }) => looksLikeHeader(String(cells?.[0]).split(';'), vocabulary));
  return fail({ code: unsplit ? 'single-column' : 'no-header' });
}

function readHeader<Name extends string>(
  line: number,
  cells: Cell[],
  title: string,
  vocabulary: Vocabulary<Name>,
): Result<Header<Name>, FileProblem> {
  const headings = cells.map((cell) => String(cell).replace(/\s+/g, ' ').trim());
  const positions: Header<Name>['positions'] = {};
  for (const [position, cell] of cells.entries()) {
    const column = vocabulary.columnOf(wordsOf(cell));
    if (!column) continue;
    const earlier = positions[column];
    if (earlier !== undefined) {
      return fail({ code: 'repeated-column', value: `"${headings[earlier]}", "${headings[position]}"` });
    }
    positions[column] = position;
  }
  return ok({ line, headings, title, positions });
}
