/** A pack that can be dispensed. What no list says is null. */
export interface Product {
  /** The national code: in Italy the AIC, with its leading zeros. */
  code: string;
  /** The medicine's name alone, such as `NORVASC`. */
  name: string;
  /** Strength, form and size, such as `28 cpr 5 mg`. */
  pack: string | null;
  ingredient: string | null;
  /** The marketing authorisation's holder. Generics share a name and differ in this. */
  holder: string | null;
  /** The equivalence group's code. */
  group: string | null;
  groupName: string | null;
  atc: string | null;
  priceCents: number | null;
  referencePriceCents: number | null;
  /** The list's free-text note, which can forbid substitution. Not the Nota AIFA. */
  note: string | null;
}
