import type { CalendarDate } from '../calendar';
import type { FindNamed } from '../medicines/allergies/pack-names';
import type { InteractionReport } from '../medicines/interactions/interaction-index';
import type { Medicine } from '../medicines/medicine';
import type { Product } from './product';
import type { Shortage } from './shortage';

/** AIFA's Lista di trasparenza, Classe A, Classe H, shortage list and pack register; a Belgian pharmacy's own list, CBIP's and SAM's; interactions, and the classes that they name; practice mode's samples. */
export type ListKind =
  | 'trasparenza'
  | 'classe-a'
  | 'classe-h'
  | 'carenze'
  | 'confezioni'
  | 'medications'
  | 'cbip'
  | 'sam'
  | 'interactions'
  | 'interaction-classes'
  | 'sample';

export interface ListSummary {
  kind: ListKind;
  /** Null when neither the file nor its name gives one. */
  listDate: CalendarDate | null;
  packs: number;
  /** Of a list of interactions or of their classes, which has no packs. */
  entries?: number;
}

export interface CatalogSummary {
  /** A pack that is in several lists counts once. */
  packs: number;
  lists: ListSummary[];
}

/** What the installed list of interactions says of some medicines. */
export interface InteractionAnswer extends InteractionReport {
  source: string;
  edition: CalendarDate | null;
  /** Its pairs name classes, and no list gives their members. */
  lacksClasses: boolean;
  /** The list's own names that stand for nothing that Banco knows, so that their pairs are never met. */
  unmatched: string[];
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
  named: FindNamed;
  /** The first `handedOver` are checked against each other and the rest. Null without a list of interactions. */
  interactions(medicines: Medicine[], handedOver: number): Promise<InteractionAnswer | null>;
}

/** What the counter's checks ask of it. */
export type CounterCatalog = Pick<Catalog, 'find' | 'summary' | 'named' | 'interactions'>;
