import { calendarDate, daysInMonth, type CalendarDate } from '../calendar';
import {
  isWellFormed,
  splitBracketed,
  splitSeparated,
  splitUnseparated,
  type Gs1Element,
} from './gs1-elements';
import type { AmbiguousScan, PackScan, UnknownScan } from './scan';
import { GS, unknownScan, type ScanText } from './scan-text';

/** Where a country's DataMatrix carries its national code. */
export interface NationalCodeField {
  ai: string;
  isValid(code: string): boolean;
}

const AI = { gtin: '01', lot: '10', made: '11', expiry: '17', serial: '21' } as const;

/** GS1's character set 82, the only one allowed in a lot or a serial. */
export const GS1_CHARACTERS = /^[!"%-?A-Z_a-z]*$/;

export const packWithCode = (code: string | null): PackScan => ({
  kind: 'pack',
  code,
  gtin: null,
  lot: null,
  expiry: null,
  serial: null,
});

/** The last digit of a GTIN, from its first thirteen. */
export function gtinCheckDigit(body: string): string {
  const weighted = Array.from(body, (digit, index) => Number(digit) * (index % 2 === 0 ? 3 : 1));
  return String((10 - (weighted.reduce((sum, value) => sum + value, 0) % 10)) % 10);
}

const isValidGtin = (gtin: string): boolean => gtinCheckDigit(gtin.slice(0, 13)) === gtin[13];

/** YYMMDD, from 49 years back to 50 ahead. Day 00 is the month's last. */
function readDate(digits: string, today: CalendarDate): CalendarDate | null {
  const earliest = Number(today.slice(0, 4)) - 49;
  const year = earliest + ((Number(digits.slice(0, 2)) - (earliest % 100) + 100) % 100);
  const month = Number(digits.slice(2, 4));
  return calendarDate(year, month, Number(digits.slice(4)) || daysInMonth(year, month));
}

function packOf(
  elements: Gs1Element[] | null,
  today: CalendarDate,
  national: NationalCodeField | null,
): PackScan | UnknownScan {
  if (!elements?.every(isWellFormed)) return unknownScan('bad-datamatrix');
  const fields = new Map(elements.map(({ ai, value }) => [ai, value]));
  const field = (ai: string): string | null => fields.get(ai) ?? null;
  const read: string[] = [...Object.values(AI), ...(national ? [national.ai] : [])];
  if (elements.some(({ ai, value }) => read.includes(ai) && field(ai) !== value)) {
    return unknownScan('bad-datamatrix');
  }

  const [gtin, lot, serial, made] = [field(AI.gtin), field(AI.lot), field(AI.serial), field(AI.made)];
  const code = national && field(national.ai);
  if (gtin === null && code === null) return unknownScan('bad-datamatrix');
  if (gtin !== null && !isValidGtin(gtin)) return unknownScan('gtin-check');
  if (code !== null && !national?.isValid(code)) return unknownScan('pack-check');
  if (made !== null && readDate(made, today) === null) return unknownScan('bad-datamatrix');

  const expiryDigits = field(AI.expiry);
  const expiry = expiryDigits === null ? null : readDate(expiryDigits, today);
  if (expiryDigits !== null && expiry === null) return unknownScan('bad-expiry');

  const freeText = (lot ?? '') + (serial ?? '');
  if (/[\s\p{Cc}]/u.test(freeText)) return unknownScan('bad-datamatrix');
  if (!GS1_CHARACTERS.test(freeText)) return unknownScan('keyboard-layout');
  return { kind: 'pack', code, gtin, lot, expiry, serial };
}

const fieldsKnown = (pack: PackScan): number => Object.values(pack).filter((value) => value !== null).length;

/** Null when the text is not GS1 data. A pack's EAN-13 barcode counts: it is a GTIN alone. */
export function readGs1Pack(
  { text, announcedGs1 }: ScanText,
  today: CalendarDate,
  national: NationalCodeField | null,
): PackScan | AmbiguousScan | UnknownScan | null {
  const read = (elements: Gs1Element[] | null) => packOf(elements, today, national);
  if (/^\d{13}$/.test(text) && !announcedGs1) return read([{ ai: AI.gtin, value: `0${text}` }]);
  if (/^\(\d{2,4}\)/.test(text)) return read(splitBracketed(text));
  // A scanner that sends one separator sends them all.
  if (text.includes(GS)) return read(splitSeparated(text));

  const readings = new Map<string, PackScan>();
  for (const elements of splitUnseparated(text)) {
    const pack = read(elements);
    // Unannounced text with no GTIN is more likely another kind of number.
    if (pack.kind === 'pack' && (announcedGs1 || pack.gtin)) readings.set(JSON.stringify(pack), pack);
  }
  const [likeliest, ...others] = [...readings.values()].sort((a, b) => fieldsKnown(b) - fieldsKnown(a));
  if (likeliest) return others.length ? { kind: 'ambiguous', readings: [likeliest, ...others] } : likeliest;
  if (!announcedGs1 && !/^(01\d{14}|17\d{6}01\d{14})/.test(text)) return null;
  const asItStands = read(splitSeparated(text));
  return asItStands.kind === 'unknown' ? asItStands : unknownScan('bad-datamatrix');
}
