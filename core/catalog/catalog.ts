import type { CalendarDate } from '../calendar';
import type { Product } from './product';
import type { Shortage } from './shortage';

/** AIFA's Lista di trasparenza, Classe A, Classe H, shortage list and pack register; a Belgian pharmacy's own list, CBIP's and SAM's; practice mode's samples. */
export type ListKind =
  | 'trasparenza'
  | 'classe-a'
  | 'classe-h'
  | 'carenze'
  | 'confezioni'
  | 'medications'
  | 'cbip'
  | 'sam'
  | 'sample';

export interface ListSummary {
  kind: ListKind;
  /** Null when neither the file nor its name gives one. */
  listDate: CalendarDate | null;
  packs: number;
}

export interface CatalogSummary {
  /** A pack that is in several lists counts once. */
  packs: number;
  lists: ListSummary[];
}

/** The installed lists, merged by code. */
export interface Catalog {
  /** By its national code, or by a GTIN of fourteen digits that only one pack has. */
  find(code: string): Promise<Product | null>;
  /** Best match first. */
  search(query: string, limit: number): Promise<Product[]>;
  /** Cheapest first, unknown price last. */
  equivalents(group: string): Promise<Product[]>;
  /** By code, for the packs that are in shortage today. */
  shortages(codes: string[]): Promise<Record<string, Shortage>>;
  summary(): Promise<CatalogSummary>;
}
