import { wordsOf } from '../../text/words';
import { knownSubstances } from '../substances/atc-table';
import {
  distinct,
  readSubstances,
  SEPARATOR,
  substancesAmong,
  type Substance,
} from '../substances/read-substances';
import type { Allergy } from './allergy';
import { WELL_KNOWN } from './brands';
import { CLASS_WORDS, familiesAmong, folded, isMeaningful, meaningfulWords } from './class-words';
import { FAMILIES, type FamilyId } from './families';
import type { FindNamed, NamedMedicine } from './pack-names';

/** What an allergy's words stand for. */
export interface Understanding {
  /** As it was entered. */
  name: string;
  substances: Substance[];
  families: FamilyId[];
  /** Starts of ATC codes. */
  atcs: string[];
  /** Words that were not understood. What they most resemble is among the above, and is checked all the same. */
  unread: string[];
  /** What the lists said of the brands in it. */
  named: NamedMedicine[];
}

const ATC = /^[a-z]\d\d(?:[a-z](?:[a-z](?:\d\d)?)?)?$/;

/** `B12` is shaped like one, and is a vitamin. */
const isAtc = (word: string): boolean =>
  ATC.test(word) &&
  (word.length > 3 ||
    knownSubstances().some(({ atcs }) => atcs.some((atc) => atc.startsWith(word.toUpperCase()))));

const BRANDS: NamedMedicine[] = Object.entries(WELL_KNOWN).flatMap(([ingredient, names]) =>
  names.split(', ').map((name) => ({ name, ingredient })),
);

/** Shorter words resemble too many. */
const SHORTEST_GUESSED = 6;

/** One letter dropped, added, changed, or swapped with the next. */
function isOneSlipFrom(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  const swapped = x.charAt(1) + x.charAt(0) + x.slice(2);
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || swapped === y;
}

/** `Triatec` is Triatec and not Triatec HCT. A word that only begins longer names is checked as them, and stays unread. */
function takeBrands(
  starts: string[],
  rest: string[],
  listed: NamedMedicine[],
  found: Understanding,
): string[] {
  const typed = wordsOf(found.name);
  const used = new Set<string>();
  for (const word of starts) {
    if (used.has(word)) continue;
    const begun = [listed, BRANDS].map((from) => from.filter(({ name }) => wordsOf(name)[0] === word));
    const lengthOf = ({ name }: NamedMedicine): number => brandWords(name).length;
    const whole =
      begun
        .map((from) => from.filter(({ name }) => brandWords(name).every((each) => typed.includes(each))))
        .find((from) => from.length > 0) ?? [];
    const longest = whole.filter((each) => lengthOf(each) === Math.max(...whole.map(lengthOf)));
    for (const { name } of longest) for (const each of wordsOf(name)) used.add(each);
    const taken = longest.length > 0 || !rest.includes(word) ? longest : begun.flat();
    found.named.push(...taken.filter((each) => listed.includes(each)));
    found.substances.push(...taken.flatMap(({ ingredient }) => readSubstances(ingredient)));
  }
  return rest.filter((word) => !used.has(word));
}

/** Belgium's lists go on after the brand, with its form and strength. */
function brandWords(name: string): string[] {
  const words = wordsOf(name);
  const end = words.findIndex(
    (word, at) => at > 0 && /^(\d|tabl|compr|caps|filmomh|gel|sir|opl|sol)/.test(word),
  );
  return end < 0 ? words : words.slice(0, end);
}

function guess(word: string, found: Understanding): void {
  if (word.length < SHORTEST_GUESSED) return;
  const resembles = (other: string): boolean => isOneSlipFrom(folded(word), other);
  found.families.push(...CLASS_WORDS.flatMap(({ id, words }) => (resembles(words.join(' ')) ? id : [])));
  found.substances.push(
    ...knownSubstances().flatMap((each) => (resembles(each.key) ? { ...each, known: true } : [])),
    ...BRANDS.flatMap(({ name, ingredient }) => (resembles(folded(name)) ? readSubstances(ingredient) : [])),
  );
}

/** Reads an entry's words for class names, ATC codes, substances and brands. Each word that is none of them is told. */
export async function understand(allergy: Allergy, findNamed: FindNamed): Promise<Understanding> {
  const { name } = allergy;
  const found: Understanding = { name, substances: [], families: [], atcs: [], unread: [], named: [] };
  const left: string[] = [];
  for (const part of name.split(SEPARATOR)) {
    const words = meaningfulWords(part);
    found.atcs.push(...words.filter(isAtc).map((word) => word.toUpperCase()));
    const others = words.filter((word) => !isAtc(word));
    const whole = substancesAmong(others.join(' '));
    // `insulina glargine` is one insulin, though `insulina` is all of them.
    const isOneName = others.length > 1 && whole.rest.length === 0 && whole.substances.length === 1;
    const { families, rest: unclassed } = isOneName ? { families: [], rest: others } : familiesAmong(others);
    found.families.push(...families);
    const { substances, rest } = substancesAmong(unclassed.join(' '));
    found.substances.push(...substances.filter(({ known }) => known));
    left.push(...(substances.some(({ known }) => !known) ? unclassed : rest.map(({ written }) => written)));
  }
  if (left.length > 0) {
    const kept = allergy.kind === 'ingredient' ? allergy.named : undefined;
    // A generic's name begins with its substance, and goes on with words that only the lists know.
    const starts = [...new Set([...wordsOf(name).slice(0, 1), ...left])].filter((word) => word.length > 1);
    const listed = kept ?? (await findNamed(starts));
    const unread = takeBrands(starts, left, listed, found);
    // A lone letter is grammar, or a brand's suffix. Several are an acronym.
    found.unread = unread.filter((word) => word.length > 1 || unread.length > 1);
    for (const word of found.unread) guess(word, found);
  }
  // A class's code speaks where its name does not.
  if (allergy.kind === 'class')
    return { ...found, atcs: found.families.length === 0 ? [allergy.atc] : [], unread: [] };
  const isEmpty = found.substances.length + found.families.length + found.atcs.length === 0;
  return {
    ...found,
    substances: distinct(found.substances),
    families: [...new Set(found.families)],
    unread: isEmpty && found.unread.length === 0 ? [name] : found.unread,
  };
}

/** A list is split, since each is checked and removed alone. A class is stored by its name in the pharmacist's language. */
export async function readAllergies(
  typed: string,
  nameOf: Record<FamilyId, string>,
  findNamed: FindNamed,
): Promise<Allergy[]> {
  const parts = new Set(typed.split(/[;/+]|,(?!\d)(?![^(]*\))/).map((part) => part.trim()));
  const entries = [...parts]
    .filter((name) => wordsOf(name).length > 0)
    .map(async (name): Promise<Allergy> => {
      const { substances, families, atcs, unread, named } = await understand(
        { kind: 'ingredient', name },
        findNamed,
      );
      const [family] = families;
      const [atc] = atcs;
      const isBare =
        substances.length + unread.length === 0 &&
        families.length + atcs.length === 1 &&
        wordsOf(name).every(isMeaningful);
      if (isBare && family) return { kind: 'class', atc: FAMILIES[family].atcs[0], name: nameOf[family] };
      if (isBare && atc) return { kind: 'class', atc, name: atc };
      return { kind: 'ingredient', name, ...(named.length > 0 && unread.length === 0 && { named }) };
    });
  return Promise.all(entries);
}
