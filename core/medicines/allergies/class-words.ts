import { wordsOf } from '../../text/words';
import { spell } from '../substances/spelling';
import { FAMILIES, FAMILY_IDS, type FamilyId } from './families';

/** What people write around an allergen: the reaction, the dose, the grammar. */
const AROUND = new Set(
  `allergia allergie allergico allergica allergy allergic allergique allergisch intolleranza intollerante intolerance
  ipersensibilita reazione reaction reactie sospetta riferita nota grave lieve severe rash orticaria urticaire urticaria
  prurito eruzione eritema cutanea cutaneo angioedema edema gonfiore shock anafilassi anafilattico anaphylaxie anaphylaxis
  asma dispnea tosse nausea vomito diarrea bambino bambina infanzia anno anni fa derivati derives derivatives simili altri
  tutti tutte classe farmaci farmaco medicinali ad al all alla alle allo agli ai il lo la le gli di da de du van del dei
  delle nel in con dopo per non au aux les des to the of voor aan op mg mcg ml ui gr cpr cps compresse capsule bustine
  fiale gocce sciroppo crema gel emulgel spray forte retard adulti bambini`.split(/\s+/),
);

export const isMeaningful = (word: string): boolean => !AROUND.has(word) && !/^\d+[a-z]{0,3}$/.test(word);

/** `F.A.N.S.` is one word. */
const DOTTED = /\b(?:\p{L}\.){1,}\p{L}\b\.?/gu;

/** The words of an entry that could name something. */
export const meaningfulWords = (text: string): string[] =>
  wordsOf(
    text
      .replace(DOTTED, (letters) => `${letters.replaceAll('.', '')} `)
      .replace(/[βß]/g, 'beta ')
      .replace(/\b(al|dal|del)?[ld]['’]/gi, ' '),
  ).filter(isMeaningful);

/** A plural's `s` goes, so that French, Dutch and English meet the Italian. */
export const folded = (word: string): string =>
  spell(word.replace(/(?<=....e)s$/, '').replace(/ici$/, 'ico'));

/** Longest first, so that `diuretici tiazidici` leaves no word behind. */
export const CLASS_WORDS = FAMILY_IDS.flatMap((id) =>
  FAMILIES[id].said.split(',').map((said) => ({ id, words: meaningfulWords(said).map(folded) })),
).sort((a, b) => b.words.length - a.words.length);

/** The classes that some words name, and the words that are left. */
export function familiesAmong(words: string[]): { families: FamilyId[]; rest: string[] } {
  const families: FamilyId[] = [];
  let rest = words;
  for (const { id, words: said } of CLASS_WORDS) {
    const at = rest.findIndex((_, start) =>
      said.every((word, by) => folded(rest[start + by] ?? '') === word),
    );
    if (at < 0) continue;
    families.push(id);
    rest = rest.toSpliced(at, said.length);
  }
  return { families, rest };
}
