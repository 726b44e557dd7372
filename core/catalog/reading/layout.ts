import type { CalendarDate } from '../../calendar';
import { fail, ok, type Result } from '../../result';
import type { ListKind } from '../catalog';
import type { Column, Header } from './columns';
import { dateIn } from './list-date';
import type { FileProblem } from './problems';

export type PublishedKind = Exclude<
  ListKind,
  'sample' | 'medications' | 'cbip' | 'sam' | 'interactions' | 'interaction-classes'
>;

/** Columns, with the names that AIFA gives them. */
type Named = Partial<Record<Column, string>>;

const CLASS_COLUMNS = {
  required: {
    code: 'AIC',
    nameAndPack: 'Denominazione e Confezione',
    price: 'Prezzo al pubblico',
    group: 'Codice Gruppo Equivalenza',
  },
  optional: { ingredient: 'Principio Attivo', groupName: 'Descrizione Gruppo', holder: 'Titolare AIC' },
};

const EXPECTED: Record<PublishedKind, { required: Named; optional: Named }> = {
  trasparenza: {
    required: {
      code: 'AIC',
      name: 'Farmaco',
      price: 'Prezzo Pubblico',
      referencePrice: 'Prezzo riferimento SSN',
      group: 'Codice gruppo equivalenza',
    },
    optional: {
      ingredient: 'Principio attivo',
      groupName: 'Confezione di riferimento',
      atc: 'ATC',
      pack: 'Confezione',
      holder: 'Ditta',
      note: 'Nota',
    },
  },
  'classe-a': CLASS_COLUMNS,
  'classe-h': CLASS_COLUMNS,
  carenze: {
    required: { code: 'Codice AIC', name: 'Nome medicinale', start: 'Data inizio' },
    optional: {
      ingredient: 'Principio attivo',
      pack: 'Forma farmaceutica e dosaggio',
      holder: 'Titolare AIC',
      expectedEnd: 'Fine presunta',
      reason: 'Motivazioni',
      advice: 'Suggerimenti/Indicazioni AIFA',
      remark: 'Nota AIFA',
      atc: 'Codice ATC',
    },
  },
  confezioni: {
    required: { code: 'CODICE_AIC', name: 'DENOMINAZIONE', description: 'DESCRIZIONE' },
    optional: {
      medicineCode: 'COD_FARMACO',
      packCode: 'COD_CONFEZIONE',
      holder: 'RAGIONE_SOCIALE',
      status: 'STATO_AMMINISTRATIVO',
      atc: 'CODICE_ATC',
      ingredient: 'PA_ASSOCIATI',
      supply: 'FORNITURA',
    },
  },
};

/** Read where it is there. Without it, a pack's group still tells nearly the same. */
const UNMISSED: Column[] = ['inTransparencyList'];

/** Which list a header belongs to, and how its rows are read. */
export interface Layout {
  kind: PublishedKind;
  header: Header;
  /** Only the columns that this kind of list gives. */
  positions: Header['positions'];
  /** Spreadsheets drop empty cells at the end of a row, but a row with fewer than this was cut short. */
  minCells: number;
  missingColumns: string[];
  headingDate: CalendarDate | null;
}

export function layoutOf(header: Header, fileName: string): Result<Layout, FileProblem> {
  const kind = kindOf(header, fileName);
  const { required, optional } = EXPECTED[kind ?? 'classe-a'];
  const columns = (named: Named): Column[] => Object.keys(named) as Column[];
  const absent = (named: Named): string[] =>
    columns(named).flatMap((column) => (header.positions[column] === undefined ? (named[column] ?? []) : []));

  const missing = absent(required);
  if (missing.length > 0) return fail({ code: 'missing-columns', value: missing.join(', ') });
  if (!kind) return fail({ code: 'unknown-class' });
  return ok({
    kind,
    header,
    positions: Object.fromEntries(
      [...columns({ ...required, ...optional }), ...UNMISSED].map((column) => [
        column,
        header.positions[column],
      ]),
    ),
    minCells: 1 + Math.max(...columns(required).map((column) => header.positions[column] ?? 0)),
    missingColumns: absent(optional),
    headingDate: dateIn(datedText(kind, header)),
  });
}

function datedText(kind: PublishedKind, { title, headings, positions }: Header): string {
  if (kind === 'carenze') return /aggiornat[oa] al.*/i.exec(title)?.[0] ?? '';
  // Classe A has a date in another heading, but that is the date of a Lista di trasparenza.
  return headings[positions.price ?? -1] ?? '';
}

function kindOf({ positions }: Header, fileName: string): PublishedKind | null {
  const has = (...columns: Column[]): boolean => columns.some((column) => positions[column] !== undefined);
  if (!has('price', 'referencePrice')) {
    if (has('start', 'expectedEnd')) return 'carenze';
    if (has('status', 'medicineCode', 'packCode')) return 'confezioni';
  }
  if (has('referencePrice', 'difference') || (has('name') && !has('nameAndPack'))) return 'trasparenza';
  return (
    oneClass(has('inTransparencyList', 'regionalList'), has('exFactoryPrice', 'transferPrice')) ??
    oneClass(/classe[\W_]*a(?![a-z])/i.test(fileName), /classe[\W_]*h(?![a-z])/i.test(fileName))
  );
}

function oneClass(isA: boolean, isH: boolean): PublishedKind | null {
  if (isA === isH) return null;
  return isA ? 'classe-a' : 'classe-h';
}
