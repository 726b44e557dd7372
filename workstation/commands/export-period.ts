import { COUNTRIES } from '../../core/countries/countries';
import type { Offers } from '../../core/counter/country';
import { isMagistral } from '../../core/visit/product-label';
import { isGeneric } from '../../core/medicines/generic';
import { LOCAL_SCHEME } from '../../core/visit/visit';
import type { Period } from '../../core/reports/report';
import { AMOUNTS, reportLines } from '../../core/reports/report-lines';
import {
  BYTE_ORDER_MARK,
  codeCell,
  countCell,
  csvRow,
  instantCells,
  moneyCell,
  textCell,
  type Cell,
} from '../../core/text/spreadsheet';
import { recordActivity } from './audit';
import type { SyncState } from '../tables/database';
import type { Ledger } from '../ledger/ledger';
import { readPeriod, type PeriodPage, type PeriodVisit } from '../queries/reports';
import { readSettings } from '../queries/settings';
import { requireOwner } from './settings';
import { attempt, valueOf, type Outcome } from '../store-error';

const COLUMNS = [
  'date',
  'time',
  'visit',
  'operator',
  'prescription',
  'exemption',
  'code',
  'name',
  'pack',
  'holder',
  'lot',
  'packs',
  'generic',
  ...AMOUNTS,
  'corrected',
  'state',
] as const;

type Column = (typeof COLUMNS)[number];

const isOffered = (name: Column, { exemptions, charges }: Offers): boolean =>
  name === 'exemption' ? exemptions : charges || !AMOUNTS.some((amount) => amount === name);

export interface CsvWords {
  column(name: Column): string;
  state(state: SyncState): string;
  yesOrNo(answer: boolean): string;
}

function rowsOf({ id, current, amended, state }: PeriodVisit, words: CsvWords): Cell[][] {
  if (!current) return [];
  return reportLines(current).map(
    ({ line: { product, lot, packs }, prescription, exemption, ...amounts }) => {
      const generic = isGeneric(product);
      return [
        ...instantCells(current.confirmedAt),
        textCell(id),
        textCell(current.performer.name),
        codeCell(prescription && prescription.scheme !== LOCAL_SCHEME ? prescription.id : null),
        codeCell(exemption),
        codeCell(isMagistral(product) ? null : product.code),
        ...[product.name, product.pack, product.holder, lot].map(textCell),
        countCell(packs),
        textCell(generic === null ? null : words.yesOrNo(generic)),
        ...AMOUNTS.map((kind) => moneyCell(amounts[kind])),
        textCell(words.yesOrNo(amended)),
        textCell(words.state(state)),
      ];
    },
  );
}

interface Exporting {
  words: CsvWords;
  signal: AbortSignal;
  onProgress(progress: PeriodPage['progress']): void;
}

/** The period as CSV, a row for each line that stands, with no patient's name or code. Null when cancelled. */
export const exportPeriod = (
  ledger: Ledger,
  actor: string,
  period: Period,
  { words, signal, onProgress }: Exporting,
): Outcome<Blob | null> =>
  attempt(async () => {
    await requireOwner(ledger, actor);
    const { pharmacy } = await readSettings(ledger);
    const wanted = COLUMNS.map((name) => !pharmacy || isOffered(name, COUNTRIES[pharmacy.country].offers));
    const row = (cells: Cell[]): string => csvRow(cells.filter((_, at) => wanted[at]));
    // A blob for each page keeps a long period out of the page's heap.
    const parts = [new Blob([BYTE_ORDER_MARK, row(COLUMNS.map((name) => textCell(words.column(name))))])];
    for await (const { visits, progress } of readPeriod(ledger, period, signal)) {
      parts.push(new Blob([visits.flatMap((visit) => rowsOf(visit, words).map(row)).join('')]));
      onProgress(progress);
    }
    if (signal.aborted) return null;
    valueOf(await recordActivity(ledger, actor, 'report-exported', `${period.from} – ${period.to}`));
    return new Blob(parts, { type: 'text/csv;charset=utf-8' });
  });
