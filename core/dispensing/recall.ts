import type { Instant } from '../calendar';
import type { Product } from '../catalog/product';

/** Lots of one pack that must not be handed over. */
export interface Recall {
  id: string;
  at: Instant;
  product: Product;
  lots: string[];
  note: string;
  /** Ids of the patients who have been told. */
  contacted: string[];
  /** Entered by mistake, or revoked: it blocks nothing. */
  lifted: boolean;
}

/** Notices and labels differ in case, spaces and punctuation, and a recalled lot must not slip through that. */
const plain = (lot: string): string => lot.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');

export const coversLot = ({ lots }: Recall, lot: string): boolean =>
  lots.some((each) => plain(each) === plain(lot));
