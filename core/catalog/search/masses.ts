import { isNumber } from './terms';

const MICROGRAMS_IN = new Map([
  ...['mcg', 'ug', 'microg', 'microgrammi', 'microgram', 'microgrammes'].map((unit) => [unit, 1] as const),
  ['mg', 1e3],
  ...['g', 'gr', 'grammo', 'grammi', 'gram'].map((unit) => [unit, 1e6] as const),
]);

/** Rids a product of the residue of binary floating point, so that equal amounts are equal keys. */
const times = (number: string, factor: number): number => Number((Number(number) * factor).toPrecision(12));

/** Null unless the two terms are a number and a unit of mass. */
export function micrograms(number = '', unit = ''): number | null {
  const factor = MICROGRAMS_IN.get(unit);
  return factor && isNumber(number) ? times(number, factor) : null;
}

/** Index terms that no typed term can start. */
export const massTerm = (amount: number): string => `=${amount}`;
export const smallerUnitTerm = (number: string | number): string => `~${Number(number)}`;

/** What finds a mass: the same amount in any unit, and the bare number that it is in the next smaller one. */
export function massTerms(number = '', unit = ''): string[] {
  const amount = micrograms(number, unit);
  if (amount === null) return [];
  return [massTerm(amount), ...(MICROGRAMS_IN.get(unit) === 1 ? [] : [smallerUnitTerm(times(number, 1000))])];
}
