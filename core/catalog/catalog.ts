import type { CalendarDate } from '../calendar';
import type { Product } from './product';

/** AIFA's Lista di trasparenza, Classe A and Classe H, and practice mode's samples. */
export type ListKind = 'trasparenza' | 'classe-a' | 'classe-h' | 'sample';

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
  find(code: string): Promise<Product | null>;
  /** Best match first. */
  search(query: string, limit: number): Promise<Product[]>;
  /** Cheapest first, unknown price last. */
  equivalents(group: string): Promise<Product[]>;
  summary(): Promise<CatalogSummary>;
}
