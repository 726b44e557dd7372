import type { Product } from '../product';
import { massTerms, micrograms } from './masses';
import { isNumber, termsOf } from './terms';

/** What a term is worth by where it is found. A term that only starts a word is worth less. */
export const WEIGHTS = {
  code: 40,
  nameStart: 32,
  ingredient: 20,
  name: 20,
  strength: 20,
  /** The second strength of a combination, or a volume. */
  otherMeasure: 14,
  holder: 12,
  classification: 12,
  pack: 8,
} as const;

const UNITS = new Set(['mg', 'g', 'mcg', 'microgrammi', 'ui', 'u', 'ml', '%']);

/** The lists abbreviate differently, and people type either. */
const SYNONYMS = new Map([
  ['cpr', 'compresse'],
  ['compresse', 'cpr'],
  ['cps', 'capsule'],
  ['capsule', 'cps'],
  ['bust', 'bustine'],
  ['gtt', 'gocce'],
  ['scir', 'sciroppo'],
  ['coll', 'collirio'],
  ['microgrammi', 'mcg'],
]);

export interface ProductTerms {
  weights: Map<string, number>;
  /**
   * Sorts packs that match equally well: single ingredients before combinations, then by name and rising
   * strength. A lower code is an older one, which puts the original before its parallel imports.
   */
  order: string;
}

export function productTerms(product: Product): ProductTerms {
  const weights = new Map<string, number>();
  const add = (term: string | undefined, weight: number): void => {
    if (term) weights.set(term, Math.max(weight, weights.get(term) ?? 0));
  };
  const addAll = (text: string | null, weight: number): void => {
    for (const term of termsOf(text ?? '')) add(term, weight);
  };
  const addMass = (terms: string[], index: number, weight: number): void => {
    for (const term of massTerms(terms[index], terms[index + 1])) add(term, weight);
  };

  const name = termsOf(product.name);
  for (const terms of [name, ...Object.values(product.names ?? {}).map(termsOf)]) {
    terms.forEach((term, index) => add(term, index === 0 ? WEIGHTS.nameStart : WEIGHTS.name));
    terms.forEach((_, index) => addMass(terms, index, WEIGHTS.name));
  }
  addAll(product.ingredient, WEIGHTS.ingredient);
  // SAM's substances are in French, and CBIP's group may have them in Dutch.
  if (product.ingredients) addAll(product.groupName, WEIGHTS.pack);
  addAll(product.holder, WEIGHTS.holder);
  addAll(product.atc, WEIGHTS.classification);
  add(product.group?.toLowerCase(), WEIGHTS.pack);

  const pack = termsOf(product.pack ?? '');
  const measures = pack.flatMap((term, at) => (isNumber(term) && UNITS.has(pack[at + 1] ?? '') ? at : []));
  const [first = pack.length] = measures;
  for (const at of measures) {
    const weight = at === first ? WEIGHTS.strength : WEIGHTS.otherMeasure;
    add(pack[at], weight);
    addMass(pack, at, weight);
  }
  for (const term of pack) {
    add(term, WEIGHTS.pack);
    add(SYNONYMS.get(term), WEIGHTS.pack);
  }

  const isCombination = /[+/]| e /i.test(product.ingredient ?? '');
  // A strength in other units ranks as that many milligrams.
  const strength = (micrograms(pack[first], pack[first + 1]) ?? Number(pack[first] ?? 0) * 1000)
    .toFixed(3)
    .padStart(16, '0');
  const isUnlisted = product.referencePriceCents === null;
  const order = [Number(isCombination), name[0], strength, Number(isUnlisted), name.join(' '), product.code];
  return { weights, order: order.join('\t') };
}
