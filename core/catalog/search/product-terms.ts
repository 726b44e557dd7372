import type { Product } from '../product';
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

  const name = termsOf(product.name);
  for (const terms of [name, ...Object.values(product.names ?? {}).map(termsOf)]) {
    terms.forEach((term, index) => add(term, index === 0 ? WEIGHTS.nameStart : WEIGHTS.name));
  }
  addAll(product.ingredient, WEIGHTS.ingredient);
  addAll(product.holder, WEIGHTS.holder);
  addAll(product.atc, WEIGHTS.classification);
  add(product.group?.toLowerCase(), WEIGHTS.pack);

  const pack = termsOf(product.pack ?? '');
  const measures = pack.filter((term, index) => isNumber(term) && UNITS.has(pack[index + 1] ?? ''));
  measures.forEach((term, index) => add(term, index === 0 ? WEIGHTS.strength : WEIGHTS.otherMeasure));
  for (const term of pack) {
    add(term, WEIGHTS.pack);
    add(SYNONYMS.get(term), WEIGHTS.pack);
  }

  const isCombination = /[+/]| e /i.test(product.ingredient ?? '');
  const strength = Number(measures[0] ?? 0)
    .toFixed(3)
    .padStart(12, '0');
  const isUnlisted = product.referencePriceCents === null;
  const order = [Number(isCombination), name[0], strength, Number(isUnlisted), name.join(' '), product.code];
  return { weights, order: order.join('\t') };
}
