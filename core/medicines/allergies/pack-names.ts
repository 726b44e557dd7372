import { wordsOf } from '../../text/words';
import type { DescribedPack } from '../described-pack';
import { SEPARATOR } from '../substances/read-substances';
import { isSalt, speltWords } from '../substances/substance-key';

/** A medicine's name and what it holds, both in its list's words. */
export interface NamedMedicine {
  name: string;
  ingredient: string;
}

/** The medicines whose names begin with any of the words, which are in lower case and without accents. */
export type FindNamed = (words: string[]) => Promise<NamedMedicine[]>;

/** The names in some lists, by their first word. A substance is a name for itself, since Banco's table may lack it. */
export class PackNames {
  private readonly byFirstWord = new Map<string, Map<string, NamedMedicine>>();

  constructor(packs: Iterable<DescribedPack & { names?: Record<string, string> }>) {
    const seen = new Set<string>();
    for (const { name, names = {}, ingredient } of packs) {
      if (ingredient === null || seen.has(`${name}\n${ingredient}`)) continue;
      for (const each of [name, ...Object.values(names)]) this.add({ name: each, ingredient });
      for (const part of seen.has(ingredient) ? [] : ingredient.split(SEPARATOR)) {
        const words = speltWords(part).flatMap((word) => (isSalt(word) ? [] : word.written));
        this.add({ name: words.join(' '), ingredient: part.trim() });
      }
      seen.add(`${name}\n${ingredient}`).add(ingredient);
    }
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
