import type { NamedMedicine } from './pack-names';

/**
 * As it is stored: the pharmacist's words, or a class. `named` keeps what the lists said of a brand when the entry was
 * made, since a later list may lack it. What an entry means is worked out from these, by `understand`.
 */
export type Allergy =
  | { kind: 'ingredient'; name: string; named?: NamedMedicine[] }
  | { kind: 'class'; atc: string; name: string };

export const allergyKey = ({ name }: Allergy): string => name.toLowerCase();

/** Format 1 stored a class as one entry for each of its ATC codes, all under one name. */
export const distinctAllergies = (allergies: readonly Allergy[]): Allergy[] => [
  ...new Map(allergies.map((each) => [allergyKey(each), each])).values(),
];
