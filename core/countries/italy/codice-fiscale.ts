import { calendarDate, type CalendarDate } from '../../calendar';
import { fail, ok, type Result } from '../../result';

export interface CodiceFiscale {
  /** Upper case, without spaces. Omocodia letters stay: they tell two people apart. */
  id: string;
  birthDate: CalendarDate;
  sex: 'female' | 'male';
}

export type CodiceFiscaleError = 'not-a-code' | 'patient-check' | 'patient-birth-date';

const MONTHS = 'ABCDEHLMPRST';
const OMOCODIA = 'LMNPQRSTUV';
const DIGIT = `[0-9${OMOCODIA}]`;
const SHAPE = new RegExp(`^[A-Z]{6}${DIGIT}{2}[A-Z]${DIGIT}{2}[A-Z]${DIGIT}{3}[A-Z]$`);
const DIGIT_POSITIONS = [6, 7, 9, 10, 12, 13, 14];
const WOMEN_DAY_OFFSET = 40;

/** D.M. 23 December 1976: what A to Z, and 0 to 9 like A to J, are worth in an odd position. */
const ODD_VALUES = [
  1, 0, 5, 7, 9, 13, 15, 17, 19, 21, 2, 4, 18, 20, 11, 3, 6, 8, 12, 14, 16, 10, 22, 25, 24, 23,
];

function checkLetter(body: string): string {
  let sum = 0;
  for (let index = 0; index < body.length; index++) {
    const value = parseInt(body.charAt(index), 36);
    const rank = value < 10 ? value : value - 10;
    sum += index % 2 === 0 ? (ODD_VALUES[rank] ?? 0) : rank;
  }
  return (10 + (sum % 26)).toString(36).toUpperCase();
}

const numberIn = (text: string): number =>
  Number(text.replace(/[A-Z]/g, (letter) => String(OMOCODIA.indexOf(letter))));

/** One slip from the right shape, such as the letter O for a zero. */
function isNearMiss(id: string): boolean {
  const digits = DIGIT_POSITIONS.filter((position) => /\d/.test(id.charAt(position)));
  return /^[A-Z]{3}[A-Z0-9]{13}$/.test(id) && digits.length >= DIGIT_POSITIONS.length - 1;
}

/** The code has no century, so the birth date is the latest one that is not after `today`. */
export function readCodiceFiscale(
  text: string,
  today: CalendarDate,
): Result<CodiceFiscale, CodiceFiscaleError> {
  const id = text.replace(/\s/g, '').toUpperCase();
  if (!SHAPE.test(id)) return fail(isNearMiss(id) ? 'patient-check' : 'not-a-code');
  // Sixteen letters can fit the shape by omocodia, but are far likelier to be words.
  const refuse = (error: CodiceFiscaleError) => fail(/\d/.test(id) ? error : 'not-a-code');
  if (checkLetter(id.slice(0, 15)) !== id[15]) return refuse('patient-check');

  const codedDay = numberIn(id.slice(9, 11));
  const sex = codedDay > WOMEN_DAY_OFFSET ? 'female' : 'male';
  const day = sex === 'female' ? codedDay - WOMEN_DAY_OFFSET : codedDay;
  const month = MONTHS.indexOf(id.charAt(8)) + 1;
  const year = Number(today.slice(0, 2)) * 100 + numberIn(id.slice(6, 8));
  const birthDate = [year, year - 100]
    .map((candidate) => calendarDate(candidate, month, day))
    .find((date) => date !== null && date <= today);
  return birthDate ? ok({ id, birthDate, sex }) : refuse('patient-birth-date');
}
