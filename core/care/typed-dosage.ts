import { readDosage, type Dosage } from '../medicines/dosage';

/** A dosage as a form holds it: an amount for each time of day, and words. */
export type TypedDosage = Record<'morning' | 'noon' | 'evening' | 'night' | 'instructions', string>;

/** One time of day's amount, or nothing. */
export const isAmount = (typed: string): boolean =>
  typed.trim() === '' || (!/[-;]/.test(typed) && readDosage(`${typed}-0-0`).times !== null);

const amountsIn = ({ morning, noon, evening, night }: TypedDosage): string[] =>
  [morning, noon, evening, night].map((each) => each.trim() || '0');

const hasAmounts = (typed: TypedDosage): boolean => readDosage(amountsIn(typed).join('-')).perDay !== null;

/** Amounts in the grid, and others in the words, could contradict each other. */
export const isGivenTwice = (typed: TypedDosage): boolean =>
  hasAmounts(typed) && readDosage(typed.instructions).perDay !== null;

export function dosageTyped(typed: TypedDosage): Dosage | null {
  const text = [hasAmounts(typed) && amountsIn(typed).join('-'), typed.instructions.trim()]
    .filter(Boolean)
    .join('; ');
  return text ? readDosage(text) : null;
}

export function typedDosage(dosage: Dosage | null): TypedDosage {
  const [morning = '', noon = '', evening = '', night = ''] = (dosage?.times ?? []).map((each) =>
    each ? String(each) : '',
  );
  return { morning, noon, evening, night, instructions: dosage ? wordsBesideTimes(dosage) : '' };
}

/** The columns say what `1-0-1` does, which leaves only the words after it. */
export const wordsBesideTimes = ({ text, times }: Dosage): string =>
  times && readDosage(text).times ? text.replace(/^[^;]*;?\s*/, '') : text;

/** `1-0-1` and `1-0-1-0; after meals` agree. Words that give no amounts agree only with themselves. */
export function isSameDose(a: Dosage, b: Dosage): boolean {
  if (a.times && b.times) return a.times.join() === b.times.join();
  return a.perDay !== null && b.perDay !== null ? a.perDay === b.perDay : a.text.trim() === b.text.trim();
}
