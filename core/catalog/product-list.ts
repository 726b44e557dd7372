import type { CalendarDate } from '../calendar';
import type { ClassMembership, InteractionList } from '../medicines/interactions/interaction-list';
import type { ListKind, ListSummary } from './catalog';
import type { Product } from './product';
import type { Shortage } from './shortage';

/** One list as it was published. The catalogue holds at most one of each kind. */
export interface ProductList {
  kind: ListKind;
  listDate: CalendarDate | null;
  products: Product[];
  /** Only in the shortage list, where a pack may have several. */
  shortages?: Shortage[];
  /** Only in the lists of these two, which have no products. */
  interactions?: InteractionList;
  memberships?: ClassMembership[];
}

/** In order of authority. */
export const LIST_KINDS: readonly ListKind[] = [
  'trasparenza',
  'classe-a',
  'classe-h',
  'carenze',
  'confezioni',
  'medications',
  'cbip',
  'sam',
  'interactions',
  'interaction-classes',
  'sample',
];

export const isOfInteractions = (kind: ListKind): kind is 'interactions' | 'interaction-classes' =>
  kind === 'interactions' || kind === 'interaction-classes';

export const hasPrices = (kind: ListKind): boolean =>
  !['carenze', 'confezioni', 'medications', 'sam'].includes(kind) && !isOfInteractions(kind);

/** Its codes are CNKs. */
export const isBelgian = (kind: ListKind): kind is 'medications' | 'cbip' | 'sam' =>
  ['medications', 'cbip', 'sam'].includes(kind);

export function summarizeList({
  kind,
  listDate,
  products,
  interactions,
  memberships,
}: ProductList): ListSummary {
  const entries = (interactions?.pairs ?? memberships)?.length;
  return { kind, listDate, packs: products.length, ...(entries && { entries }) };
}
