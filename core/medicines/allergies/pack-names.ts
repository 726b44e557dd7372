import { wordsOf } from '../../text/words';
import type { DescribedPack } from '../described-pack';
import { readSubstances } from '../substances/read-substances';

/** A medicine's name and what it holds, both in its list's words. */
export interface NamedMedicine {
  name: string;
  ingredient: string;
}

/** The medicines whose names begin with any of the words, which are in lower case and without accents. */
export type FindNamed = (words: string[]) => Promise<NamedMedicine[]>;

/** The names in some lists, by their first word. A substance that Banco's table lacks is a name for itself. */
export class PackNames {
  private readonly byFirstWord = new Map<string, Map<string, NamedMedicine>>();

  constructor(packs: Iterable<DescribedPack & { names?: Record<string, string> }>) {
    const ingredients = new Set<string>();
    for (const { name, names = {}, ingredient } of packs) {
      if (ingredient === null) continue;
      ingredients.add(ingredient);
      for (const each of [name, ...Object.values(names)]) this.add({ name: each, ingredient });
    }
    for (const { name, known } of [...ingredients].flatMap(readSubstances))
      if (!known) this.add({ name, ingredient: name });
  }

  find(words: readonly string[]): NamedMedicine[] {
    return words.flatMap((word) => [...(this.byFirstWord.get(word)?.values() ?? [])]);
  }

  private add(medicine: NamedMedicine): void {
    const [first = ''] = wordsOf(medicine.name);
    const named = this.byFirstWord.get(first) ?? new Map<string, NamedMedicine>();
    this.byFirstWord.set(first, named.set(`${medicine.name}\n${medicine.ingredient}`, medicine));
  }
}
