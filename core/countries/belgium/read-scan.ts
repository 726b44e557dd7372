import { calendarDate, type CalendarDate } from '../../calendar';
import { packWithCode, readGs1Pack } from '../../scanning/gs1-pack';
import type { Scan } from '../../scanning/scan';
import { prepareScanText, unknownScan } from '../../scanning/scan-text';

/** A Recip-e id. No check character is published. */
const RID = /^BE[PKN][P\d][A-Z\d]{8}$/;

/** The check digits tell the century: from 2000 on, they are computed with a 2 in front. */
function birthYear(ssin: string): number | null {
  const checks = (prefix: string): boolean =>
    97 - (Number(prefix + ssin.slice(0, 9)) % 97) === Number(ssin.slice(9));
  const year = Number(ssin.slice(0, 2));
  if (checks('')) return 1900 + year;
  return checks('2') ? 2000 + year : null;
}

function readSsin(id: string, today: CalendarDate): Scan {
  const year = birthYear(id);
  if (year === null) return unknownScan('patient-check');
  // A BIS number adds 40 to the month, or 20 if the person's sex was not known when it was issued.
  const codedMonth = Number(id.slice(2, 4));
  const month = codedMonth % 20;
  const offset = codedMonth - month;
  const day = Number(id.slice(4, 6));
  const birthDate = calendarDate(year, month, day);
  const partlyUnknown = month === 0 || (day === 0 && month <= 12);
  const possible = birthDate ? birthDate <= today : partlyUnknown && year <= Number(today.slice(0, 4));
  if (offset > 40 || !possible) return unknownScan('patient-birth-date');
  const sex = Number(id.charAt(8)) % 2 === 0 ? 'female' : 'male';
  return { kind: 'patient', scheme: offset ? 'bis' : 'ssin', id, birthDate, sex: offset === 20 ? null : sex };
}

/** Works out what was scanned or typed at a Belgian counter. */
export function readBelgianScan(raw: string, today: CalendarDate): Scan {
  const prepared = prepareScanText(raw);
  if (!prepared.ok) return unknownScan(prepared.error);
  // A Belgian DataMatrix has no CNK: the catalogue maps its GTIN to one.
  const pack = readGs1Pack(prepared.value, today, null);
  if (pack) return pack;
  const digits = prepared.value.text.replace(/[\s.-]/g, '');
  if (RID.test(digits.toUpperCase()))
    return { kind: 'prescription', scheme: 'rid', id: digits.toUpperCase() };
  if (/^\d{11}$/.test(digits)) return readSsin(digits, today);
  // No check-digit rule for the CNK is confirmed, so none is applied.
  return /^(CNK:? ?)?\d{4}[ -]?\d{3}$/i.test(prepared.value.text)
    ? packWithCode(digits.slice(-7))
    : unknownScan('not-a-code');
}
