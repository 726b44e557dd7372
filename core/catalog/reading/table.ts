import type { CalendarDate } from '../../calendar';

/** Only a workbook has numbers, and they need no guess at the decimal separator. */
export type Cell = string | number;

export interface Row {
  line: number;
  /** Null when unbalanced quotation marks hide where the cells end. */
  cells: Cell[] | null;
}

/** A CSV file, or one sheet of a workbook. */
export interface Table {
  name: string;
  rows: Row[];
  /** The day from which its dates are counted, when that is not the usual one. */
  dayZero?: CalendarDate;
}

export const MAX_LIST_MEGABYTES = 250;
export const MAX_LIST_BYTES = MAX_LIST_MEGABYTES * 1_000_000;

/** SAM's AMP file is streamed, and so has a limit of its own. The whole export unpacks to about 2,400 MB. */
export const MAX_SAM_MEGABYTES = 6000;
export const MAX_SAM_BYTES = MAX_SAM_MEGABYTES * 1_000_000;

/** Told the share of the work that is done, from 0 to 1. */
export type Progress = (done: number) => void;
