import { wordsBesideTimes } from '../care/typed-dosage';
import type { Country } from '../counter/country';
import { readDosage, type Dosage } from '../medicines/dosage';
import { joined } from './joined';
import { LOCALES } from './languages';
import { fill } from './phrasing';
import type { Words } from './words';

export const TIMES = ['morning', 'noon', 'evening', 'night'] as const;

const FRACTIONS: Record<number, string> = { 0.25: '¼', 0.5: '½' };

/** A dosage as the patient reads it. */
export interface Directions {
  /** The amount at each of `TIMES`, empty for none. Null unless the dosage itself gives the times. */
  times: string[] | null;
  text: string;
}

const written = (amount: number, { language }: Words): string =>
  FRACTIONS[amount] ?? amount.toLocaleString(LOCALES[language]);

/** For a medicine that has no dosage, but may have a therapeutic plan's daily amount. */
export const plannedDirections = (perDay: number | null, words: Words): Directions => ({
  times: null,
  text: perDay
    ? fill(words.directions.byPlan, { amount: written(perDay, words) })
    : words.directions.noDosage,
});

export function directionsOf(dosage: Dosage, { doseComesFirst }: Country, words: Words): Directions {
  const { text, times, perDay } = dosage;
  if (times)
    return { times: times.map((each) => (each ? written(each, words) : '')), text: wordsBesideTimes(dosage) };
  if (!perDay || (text && !readDosage(text).perDay))
    return { times: null, text: text || words.directions.noDosage };
  // `2` and `1x2` mean nothing to a patient.
  const [amounts = '', ...rest] = text.split(';');
  const factor = /[x×]\s*(\d)/i.exec(amounts)?.[1];
  if (factor && !doseComesFirst) return { times: null, text };
  const frequency = Number(factor ?? 1);
  const daily = fill(words.directions[frequency > 1 ? 'byFrequency' : 'perDay'], {
    amount: written(perDay / frequency, words),
    times: frequency,
  });
  return { times: null, text: [daily, ...rest].join(';') };
}

/** As on a label, which has no columns for the times. */
export const inOneLine = ({ times, text }: Directions, words: Words): string =>
  joined(...TIMES.map((time, at) => times?.[at] && `${words.times[time]}\u00a0${times[at]}`), text);
