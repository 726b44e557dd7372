export interface Ingredient {
  name: string;
  strength: string | null;
}

/** What the lists say of a pack's contents, in their own words. Null or absent where they say nothing. */
export interface DescribedPack {
  /** The medicine's name alone, such as `NORVASC`. */
  name: string;
  /** Strength, form and size, such as `28 cpr 5 mg`. */
  pack: string | null;
  ingredient: string | null;
  /** The equivalence group's name, such as `AMLODIPINA 5MG 28 UNITA' USO ORALE`. */
  groupName: string | null;
  atc: string | null;
  /** Of other packs with the same substances and route, when `atc` is null. It serves checks, and is never sent. */
  borrowedAtc?: string;
  form?: string;
  /** As the list words it: `28`, or `100 ml`. */
  packSize?: string;
  /** The active ones. `ingredient` joins their names. */
  ingredients?: Ingredient[];
}
