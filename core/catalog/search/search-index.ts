import SearchableMap from 'minisearch/SearchableMap';
import type { Product } from '../product';
import { massTerm, micrograms, smallerUnitTerm } from './masses';
import { productTerms, WEIGHTS } from './product-terms';
import { isNumber, oneSlipFrom, termsOf } from './terms';

/** The products that hold a term, by position, and what the term is worth in each. */
interface Postings {
  positions: number[];
  weights: number[];
}

/** Scores of different indexes can be compared. */
export interface Match {
  product: Product;
  score: number;
}

interface Entry {
  product: Product;
  order: string;
}

/** Multiplies a weight by how well the typed term fits the indexed one. */
const FIT = {
  whole: 10,
  sameMass: 9,
  start: 8,
  smallerUnit: 6,
  startOfNumber: 2,
  slip: 5,
  startAfterSlip: 4,
  twoSlips: 3,
} as const;

/** A typed term, and the index's term for the same mass written in another unit. */
interface Wanted {
  term: string;
  otherwise?: { term: string; fit: number; weight?: number };
}

/** With its unit, `1000 mg` is `1 g` and never `1 mg`. Without, it may be either, and counts for less. */
function wantedBy(terms: string[]): Wanted[] {
  const wanted = terms.map((term, at): Wanted => {
    const asNumber = micrograms(term, terms[at + 1]);
    if (asNumber !== null) return { term, otherwise: { term: massTerm(asNumber), fit: FIT.sameMass } };
    const asUnit = micrograms(terms[at - 1], term);
    if (asUnit !== null)
      return { term, otherwise: { term: massTerm(asUnit), fit: FIT.whole, weight: WEIGHTS.pack } };
    const isBare = isNumber(term) && !OTHER_UNITS.has(terms[at + 1] ?? '');
    return isBare ? { term, otherwise: { term: smallerUnitTerm(term), fit: FIT.smallerUnit } } : { term };
  });
  return [...new Map(wanted.map((each) => [each.term, each])).values()];
}

const OTHER_UNITS = new Set(['ml', 'ui', 'u', '%']);
const MIN_LENGTH = { code: 3, slip: 4, twoSlips: 8 } as const;
const MAX_QUERY_LENGTH = 120;
const PRODUCTS_PER_STEP = 250;

/**
 * Finds the products that match every typed term. MiniSearch's tree holds the words; scores are summed in
 * typed arrays, because a first letter matches most of the catalogue and must still answer within a frame.
 */
export class SearchIndex {
  private constructor(
    private readonly entries: readonly Entry[],
    private readonly words: SearchableMap<Postings>,
  ) {}

  /** Awaits `pause` between short steps, so that the thread can answer other calls meanwhile. */
  static async build(products: readonly Product[], pause?: () => Promise<void>): Promise<SearchIndex> {
    const entries: Entry[] = [];
    const words = new Map<string, Postings>();
    for (const [position, product] of products.entries()) {
      if (position % PRODUCTS_PER_STEP === 0) await pause?.();
      const { weights, order } = productTerms(product);
      entries.push({ product, order });
      for (const [term, weight] of weights) {
        const postings = words.get(term) ?? { positions: [], weights: [] };
        postings.positions.push(position);
        postings.weights.push(weight);
        words.set(term, postings);
      }
    }
    return new SearchIndex(entries, SearchableMap.from(words));
  }

  /** Best first. Be `forgiving` of typos only when nothing matches as typed: look-alike names must not mix. */
  matches(query: string, limit: number, forgiving: boolean): Match[] {
    const terms = wantedBy(termsOf(query.slice(0, MAX_QUERY_LENGTH)));
    return this.best(this.score(terms, forgiving), limit);
  }

  /** Zero for a product that misses any term. */
  private score(terms: Wanted[], forgiving: boolean): Uint32Array {
    const [totals = new Uint32Array(), ...others] = terms.map((term) => this.scoreTerm(term, forgiving));
    for (const scores of others) {
      for (let position = 0; position < totals.length; position++) {
        const total = totals[position];
        const score = scores[position];
        totals[position] = total && score ? total + score : 0;
      }
    }
    return totals;
  }

  private scoreTerm({ term, otherwise }: Wanted, forgiving: boolean): Uint32Array {
    const scores = new Uint32Array(this.entries.length);
    const raise = (position: number, score: number): void => {
      if (score > (scores[position] ?? 0)) scores[position] = score;
    };
    const credit = ({ positions, weights }: Postings, fit: number): void =>
      positions.forEach((position, at) => raise(position, (weights[at] ?? 0) * fit));
    const creditStarts = (start: string, wholeFit: number, startFit: number): void => {
      for (const [word, postings] of this.words.atPrefix(start)) {
        credit(postings, word === start ? wholeFit : startFit);
      }
    };

    if (otherwise) {
      const { positions = [], weights = [] } = this.words.get(otherwise.term) ?? {};
      positions.forEach((position, at) =>
        raise(position, (otherwise.weight ?? weights[at] ?? 0) * otherwise.fit),
      );
    }
    if (isNumber(term)) {
      creditStarts(term, FIT.whole, FIT.startOfNumber);
      if (term.length >= MIN_LENGTH.code) this.scoreCodes(term, raise);
      return scores;
    }
    creditStarts(term, FIT.whole, FIT.start);
    if (!forgiving || term.length < MIN_LENGTH.slip || /\d/.test(term)) return scores;
    for (const slip of oneSlipFrom(term)) creditStarts(slip, FIT.slip, FIT.startAfterSlip);
    if (term.length >= MIN_LENGTH.twoSlips && !scores.some(Boolean)) {
      for (const [postings] of this.words.fuzzyGet(term, 2).values()) credit(postings, FIT.twoSlips);
    }
    return scores;
  }

  /** With or without leading zeros. The start of a code ranks below any strength, so `500` means 500 mg. */
  private scoreCodes(digits: string, raise: (position: number, score: number) => void): void {
    this.entries.forEach(({ product: { code } }, position) => {
      let start = 0;
      while (digits[0] !== '0' && code[start] === '0') start++;
      if (!code.startsWith(digits, start)) return;
      raise(position, start + digits.length === code.length ? WEIGHTS.code * FIT.whole : 1);
    });
  }

  private best(scores: Uint32Array, limit: number): Match[] {
    const top: (Entry & { score: number })[] = [];
    const precedes = (score: number, entry: Entry, other: (typeof top)[number]): boolean =>
      score > other.score || (score === other.score && entry.order < other.order);
    for (let position = 0; position < scores.length; position++) {
      const score = scores[position];
      if (!score) continue;
      const entry = this.entries[position];
      const last = top[limit - 1];
      if (!entry || (last && !precedes(score, entry, last))) continue;
      top.splice(top.findLastIndex((other) => !precedes(score, entry, other)) + 1, 0, { ...entry, score });
      if (top.length > limit) top.pop();
    }
    return top.map(({ product, score }) => ({ product, score }));
  }
}
