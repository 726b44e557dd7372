/** How much of its substances a pack holds. Amounts are in the order written: `5 + 10` is not `10 + 5`. */
export interface Strength {
  /** As a pharmacist would say it: `875 mg + 125 mg`. */
  text: string;
  /** By what they measure: `mg`, `ui`, `mg/ml`, `mg/h`. A text may give one strength in several of these. */
  amounts: Record<string, number[]>;
}

const NUMBER = String.raw`\d{1,3}(?:\.\d{3})+(?!\d)|\d+(?:[.,]\d+)?`;

const UNITS: readonly (readonly [pattern: string, base: string, factor: number, said: string])[] = [
  ['mg|milligram\\w*', 'mg', 1, 'mg'],
  ['mcg|[µμu]g|microgram\\w*', 'mg', 0.001, 'mcg'],
  ['gr?|gramm\\w*', 'mg', 1000, 'g'],
  ["u\\.? ?i\\.?|i\\.?[eu]\\.?|u|unit[aà]'? internazionali", 'ui', 1, 'UI'],
  ['mui|mu', 'ui', 1e6, 'MUI'],
  ['meq|mmol', 'mmol', 1, 'mmol'],
  ['%', 'mg/ml', 10, '%'],
];

const PER: Record<string, readonly [base: string, factor: number]> = {
  ml: ['ml', 1],
  // A percentage is of weight or of volume, and lists write either.
  g: ['ml', 1],
  l: ['ml', 1000],
  litro: ['ml', 1000],
  h: ['h', 1],
  ora: ['h', 1],
  ore: ['h', 1],
  u: ['h', 1],
  die: ['h', 24],
};

const UNIT = UNITS.map(([pattern]) => pattern).join('|');
const MEASURE = new RegExp(
  String.raw`(?<![\d.,])((?:(?:${NUMBER})\s*[+/]\s*)*(?:${NUMBER}))\)?\s*(${UNIT})(?![a-z])` +
    String.raw`(?:\s*/\s*(${NUMBER})?\s*(ml|l|litro|g|h|or[ae]|u|die)(?![a-z]))?`,
  'gi',
);

const valueOf = (text: string): number =>
  Number(/^[1-9]\d{0,2}(\.\d{3})+$/.test(text) ? text.replaceAll('.', '') : text.replace(',', '.'));

/** Drops what floating point adds to `0,1 g`. */
const tidy = (value: number): number => Number(value.toPrecision(9));

/** In `400 mg/57 mg/5 ml` both amounts are in the 5 ml. */
const SHARED_VOLUME = /(\d)\s*(mg|mcg)\s*[+/]\s*(?=[\d.,]+\s*\2\s*\/\s*[\d.,]*\s*ml)/gi;

export function readStrength(text: string): Strength | null {
  const measures = [...text.replace(SHARED_VOLUME, '$1+').matchAll(MEASURE)].flatMap(
    ([, numbers = '', unit = '', size, per]) => {
      const [, base = '', factor = 1, said = ''] =
        UNITS.find(([pattern]) => new RegExp(`^(${pattern})$`, 'i').test(unit)) ?? [];
      const [perBase, perFactor = 1] = (said === '%' ? undefined : PER[per?.toLowerCase() ?? '']) ?? [];
      const suffix = perBase ? `/${size ? `${size} ` : ''}${per?.toLowerCase()}` : '';
      return numbers.split(/\s*[+/]\s*/).map((number) => ({
        kind: perBase ? `${base}/${perBase}` : base,
        amount: tidy((valueOf(number) * factor) / (perBase ? valueOf(size ?? '1') * perFactor : 1)),
        said: `${number}${said === '%' ? '' : ' '}${said}${suffix}`,
        inGrams: said === 'g' && !perBase,
      }));
    },
  );
  // Beside a concentration, grams weigh the tube.
  const kept = measures.filter(({ inGrams }) => !inGrams || !measures.some(({ kind }) => kind.includes('/')));
  const [first] = kept;
  if (!first) return null;
  const amounts: Strength['amounts'] = {};
  for (const { kind, amount } of kept) (amounts[kind] ??= []).push(amount);
  const joiner = (at: number): string =>
    at === 0 ? '' : kept[at - 1]?.kind === kept[at]?.kind ? ' + ' : ', ';
  return { text: kept.map(({ said }, at) => joiner(at) + said).join(''), amounts };
}

/** A doctor may write no unit: `Eutirox 50`. A number before a word is a count. */
const BARE = new RegExp(String.raw`^\D+\s(${NUMBER})\s*$`);

export function readBareStrength(words: string): Strength | null {
  const [, number] = BARE.exec(words) ?? [];
  return number ? { text: number, amounts: { bare: [valueOf(number)] } } : null;
}

const FIRST_NUMBER = new RegExp(NUMBER);

/** A text may say its strength twice, and a combination's may be given as its sum: 875 + 125 mg is 1 g. */
function isSameAmount(a: number[], b: number[]): boolean {
  const once = (amounts: number[]): string => [...new Set(amounts)].join();
  const isSum = (one: number[], parts: number[]): boolean =>
    one.length === 1 && one[0] === tidy(parts.reduce((sum, each) => sum + each, 0));
  return once(a) === once(b) || isSum(a, b) || isSum(b, a);
}

/** Null when the two have no measure in common. */
export function isSameStrength(a: Strength | null, b: Strength | null): boolean | null {
  if (!a || !b) return null;
  if (a.amounts.bare) return a.amounts.bare[0] === valueOf(FIRST_NUMBER.exec(b.text)?.[0] ?? '');
  const shared = Object.entries(a.amounts).flatMap(([kind, amounts]) => {
    const other = b.amounts[kind];
    return other ? isSameAmount(amounts, other) : [];
  });
  return shared.length === 0 ? null : shared.every(Boolean);
}
