import type { CalendarDate } from '../calendar';

/** In cents. */
export interface TicketRate {
  perPack: number;
  /** For a pack that costs more than `overCents`. */
  dear?: { overCents: number; perPack: number };
  /** For one prescription. */
  atMost?: number;
}

/** A region's ticket from a day on. Of a region's tables, the latest that has begun applies. */
export interface TicketTable {
  region: string;
  since: CalendarDate | null;
  notExempt: TicketRate;
  pathology: TicketRate;
  freeUnderAge?: number;
  /** Packs that have a reference price pay no ticket. */
  onlyWithoutReferencePrice?: boolean;
}

export const tableFor = (
  tables: readonly TicketTable[],
  region: string,
  day: CalendarDate,
): TicketTable | undefined =>
  tables
    .filter((table) => table.region === region && (table.since ?? '') <= day)
    .sort((a, b) => (a.since ?? '').localeCompare(b.since ?? ''))
    .at(-1);
