import { fail, type Result } from '../../result';
import type { Description } from '../described-product';
import { bareCode, knownText, readText, refuse, unformatted } from '../reading/cell-values';
import type { Header, Vocabulary } from '../reading/columns';
import type { FileProblem, RowProblem } from '../reading/problems';
import type { Cell, Progress, Row } from '../reading/table';
import type { TableProducts } from '../reading/table-products';
import { readRows } from '../reading/table-rows';
import { checked, medicationList } from './medication';

const NAME = '(product ?)?(name|nom|naam|denomination|benaming)';

/** In English, French or Dutch. docs/belgium.md lists them. */
const HEADINGS = {
  cnk: /^(code ?)?c ?n ?k( ?(code|nr|number|nummer))?$/,
  name: new RegExp(`^${NAME}$`),
  nl: new RegExp(`^${NAME} ?nl( be)?$`),
  fr: new RegExp(`^${NAME} ?fr( be)?$`),
  de: new RegExp(`^${NAME} ?de( be)?$`),
  en: new RegExp(`^${NAME} ?en$`),
  gtin: /^(code ?)?(gtin|ean)( ?(s|13|14|code))?$/,
  form: /^((dose ?)?form|forme( (galenique|pharmaceutique))?|(farmaceutische )?vorm)$/,
  packSize: /^(pack ?size|conditionnement|verpakking(sgrootte)?)$/,
  ingredients: /^(ingredients?|substances?( actives?)?|principes? actifs?|werkzame stof(fen)?)$/,
  strengths: /^(strengths?|dosages?|sterktes?)$/,
  devices: /^(devices?|dispositifs?|hulpmiddel(en)?)$/,
  atc: /^(code ?)?atc( ?code)?$/,
  holder: /^(holder|titulaire|firme|firma|vergunninghouder)$/,
  group: /^(vmp ?)?(group|groupe|groep)( ?code)?$/,
  groupName: /^(group ?name|nom du groupe|groepsnaam)$/,
  note: /^(note|remarque|opmerking)$/,
};

type Column = keyof typeof HEADINGS;

const COLUMNS = Object.keys(HEADINGS) as Column[];
const LANGUAGES = ['nl', 'fr', 'de', 'en'] as const;

export const MEDICATIONS: Vocabulary<Column> = {
  columnOf: (words) => COLUMNS.find((column) => HEADINGS[column].test(words)),
  isHeader: (columns) => columns.has('cnk') && columns.size > 1,
};

/** Columns without which scanning, or the checks by ingredient and class, find nothing. */
export const missingMedicationColumns = ({ positions }: Header<Column>): string[] =>
  (['gtin', 'ingredients', 'atc'] as const).filter((column) => positions[column] === undefined);

/** A whole number loses the decimals and grouping that a spreadsheet gave it. Other text stays as it is. */
function plain(cell: Cell): string | null {
  const digits = unformatted(cell) ?? '';
  return /^\d+$/.test(digits) ? digits : knownText(cell);
}

const partsOf = (cell: Cell): (string | null)[] => knownText(cell)?.split(/[+|]/).map(knownText) ?? [];

function readRow(cells: Cell[], { positions, headings }: Header<Column>): Result<Description, RowProblem> {
  if (cells.slice(headings.length).some(readText)) return fail({ code: 'too-many-cells' });
  const cell = (column: Column): Cell => cells[positions[column] ?? -1] ?? '';
  const substances = partsOf(cell('ingredients'));
  const strengths = partsOf(cell('strengths'));
  if (strengths.length > 0 && strengths.length !== substances.length)
    return refuse('bad-strengths', cell('strengths'));
  return checked({
    cnk: cell('cnk'),
    name: knownText(cell('name')),
    names: Object.fromEntries(
      LANGUAGES.flatMap((language) => {
        const name = knownText(cell(language));
        return name === null ? [] : [[language, name]];
      }),
    ),
    gtins: bareCode(cell('gtin'))
      .split(/[|;]|(?<=\d{8})[ ,]+(?=\d{8})/)
      .flatMap((each) => knownText(each) ?? []),
    form: knownText(cell('form')),
    packSize: plain(cell('packSize')),
    ingredients: substances.flatMap((name, at) =>
      name === null ? [] : { name, strength: strengths[at] ?? null },
    ),
    devices: partsOf(cell('devices')).filter((each) => each !== null),
    atc: cell('atc'),
    holder: knownText(cell('holder')),
    group: plain(cell('group')),
    groupName: knownText(cell('groupName')),
    note: knownText(cell('note')),
  });
}

export function readMedicationTable(
  rows: Row[],
  header: Header<Column>,
  onProgress: Progress,
): Result<TableProducts, FileProblem> {
  if ((['name', ...LANGUAGES] as const).every((column) => header.positions[column] === undefined)) {
    return fail({ code: 'missing-columns', value: 'name' });
  }
  const entries = readRows(
    rows,
    { header, vocabulary: MEDICATIONS },
    (cells) => readRow(cells, header),
    onProgress,
  );
  return entries.ok ? medicationList(entries.value) : entries;
}
