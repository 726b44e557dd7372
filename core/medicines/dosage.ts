import type { DescribedPack } from './described-pack';
import { medicineOf } from './medicine';

/** How a medicine is taken. Amounts count tablets, capsules or sachets. */
export interface Dosage {
  /** As the pharmacist or the doctor wrote it. */
  text: string;
  /** Null when the text does not tell. */
  perDay: number | null;
  /** Morning, noon, evening and night, when the text tells. */
  times: [number, number, number, number] | null;
}

const AMOUNT = String.raw`(?:\d{1,2}(?:[.,]\d{1,2})?|1/[24]|[½¼])`;
const FRACTIONS: Record<string, number> = { '½': 0.5, '1/2': 0.5, '¼': 0.25, '1/4': 0.25 };

/** Words after the amounts may change their meaning ("a giorni alterni"), unless a semicolon sets them apart. */
const whole = (pattern: string): RegExp => new RegExp(String.raw`^${pattern}\s*(?:;.*)?$`, 'i');

const BY_TIME = whole(String.raw`(${AMOUNT}(?:\s*-\s*${AMOUNT}){2,3})`);
const BY_FREQUENCY = whole(
  String.raw`(${AMOUNT})(?:\s*[x×]\s*(\d))?(?:\s*(?:/\s*(?:die|jour|j|dag)|al (?:giorno|dì)|a day|daily|par jour|per dag))?`,
);

const amountOf = (text: string): number => FRACTIONS[text.trim()] ?? Number(text.replace(',', '.'));

/** Reads `1-0-1`, `1-0-0-½`, `1x2`, `0,5` or `2 al giorno`. Any other text is kept, with no amounts. */
export function readDosage(typed: string): Dosage {
  const text = typed.trim();
  const byTime = BY_TIME.exec(text)?.[1];
  if (byTime) {
    const [morning = 0, noon = 0, evening = 0, night = 0] = byTime.split('-').map(amountOf);
    return { text, perDay: morning + noon + evening + night || null, times: [morning, noon, evening, night] };
  }
  const [, amount, frequency = '1'] = BY_FREQUENCY.exec(text) ?? [];
  return { text, perDay: (amount && amountOf(amount) * Number(frequency)) || null, times: null };
}

/** Keeps a dose such as 0.1 + 0.2, or one a week, from losing a day to floating point. */
const RESIDUE = 1e-9;

/** Whole days that the packs last. Null when the dose or the pack's size is unknown. */
export function daysOfSupply(pack: DescribedPack, packs: number, perDay: number | null): number | null {
  const { units } = medicineOf(pack);
  return units === null || !perDay ? null : Math.floor((units * packs) / perDay + RESIDUE);
}
