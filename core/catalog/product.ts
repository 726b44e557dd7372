import type { DescribedPack } from '../medicines/described-pack';

/**
 * Who may be handed a pack (D.Lgs. 219/2006, arts. 87-88). No prescription: `SOP`, `OTC`. Repeatable: `RR`, and `RRL`
 * from a specialist. Once: `RNR`, and `RNRL` from a specialist. The Ministry's form: `RMR`. Not sold: `OSP`, `USPL`.
 */
export const SUPPLY_CLASSES = ['SOP', 'OTC', 'RR', 'RRL', 'RNR', 'RNRL', 'RMR', 'OSP', 'USPL'] as const;

export type SupplyClass = (typeof SUPPLY_CLASSES)[number];

/** A pack that can be dispensed. What no list says is null, or absent where only some countries' lists say it. */
export interface Product extends DescribedPack {
  /** The national code: the AIC in Italy and the CNK in Belgium, with its leading zeros. */
  code: string;
  /** The marketing authorisation's holder. Generics share a name and differ in this. */
  holder: string | null;
  /** The equivalence group's code. */
  group: string | null;
  priceCents: number | null;
  referencePriceCents: number | null;
  /** The list's free-text note, which can forbid substitution. Not the Nota AIFA. */
  note: string | null;
  /** By two-letter language. `name` is the one to fall back on. */
  names?: Record<string, string>;
  devices?: string[];
  /** Of fourteen digits each. */
  gtins?: string[];
  /** Absent when no list gives it. */
  supply?: SupplyClass;
  /** By the list that holds it: `A` for Classe A and the Lista di trasparenza, `H` for Classe H. */
  ssnClass?: 'A' | 'H';
  /** It has a reference price, or its group has one, but the installed Lista di trasparenza lacks the pack. */
  referenceUnknown?: true;
}

/** Stands in for a pack that the catalogue lacks. */
export const unlistedProduct = (code: string, name = ''): Product => ({
  code,
  name,
  pack: null,
  ingredient: null,
  holder: null,
  group: null,
  groupName: null,
  atc: null,
  priceCents: null,
  referencePriceCents: null,
  note: null,
});
