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
export const plainLot = (lot: string): string => lot.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');

export const coversLot = ({ lots }: Recall, lot: string): boolean =>
  lots.some((each) => plainLot(each) === plainLot(lot));

/** Lots as they are typed or pasted from a notice, each once. A space may be part of a lot, so it parts none. */
export function readLots(text: string): string[] {
  const lots = text.split(/[,;\t\r\n]/).map((lot) => lot.trim());
  return lots.filter(
    (lot, at) => isLot(lot) && lots.findIndex((each) => plainLot(each) === plainLot(lot)) === at,
  );
}

/** A dash or a question mark in the lot's place names none. */
export const isLot = (lot: string | null): lot is string => lot !== null && plainLot(lot) !== '';
