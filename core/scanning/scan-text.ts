import { fail, ok, type Result } from '../result';
import type { UnknownReason, UnknownScan } from './scan';

/** The group separator, which ends a DataMatrix field of variable length. */
export const GS = '\x1d';

/** Stands for a character that the keyboard decoder could not be sure of. */
export const DOUBTFUL = '\ufffd';

export const MAX_SCAN_LENGTH = 4096;

export interface ScanText {
  /** Without the scanner's prefix and surrounding space. */
  text: string;
  /** The scanner said that the symbol holds GS1 data. */
  announcedGs1: boolean;
}

/** ISO/IEC 15424: `]`, a letter for the symbology and a modifier. */
const AIM_PREFIX = /^\][A-Za-z][0-9A-Za-z]/;
const GS1_PREFIXES = [']d2', ']C1', ']Q3', ']e0'];

/** What the digit keys give when the scanner and the system disagree on whether digits need Shift. */
const DIGIT_ROW_SYMBOLS = /[à&é"'(§è!ç)@#$%^*=£/]/g;

function showsLayoutMismatch(text: string): boolean {
  if (text.includes(DOUBTFUL)) return true;
  // `]d2` from a US scanner on an Italian system.
  if (/^\+d2\d/i.test(text)) return true;
  return !/[\d ]/.test(text) && (text.match(DIGIT_ROW_SYMBOLS)?.length ?? 0) >= 5;
}

export const unknownScan = (reason: UnknownReason): UnknownScan => ({ kind: 'unknown', reason });

/** What every country's reader does first. */
export function prepareScanText(raw: string): Result<ScanText, UnknownReason> {
  if (raw.length > MAX_SCAN_LENGTH) return fail('too-long');
  const trimmed = raw.trim();
  if (showsLayoutMismatch(trimmed)) return fail('keyboard-layout');
  const prefix = AIM_PREFIX.exec(trimmed)?.[0] ?? '';
  // Some scanners pass on Code 39's start and stop characters.
  const text = trimmed.slice(prefix.length).replace(/^\*([A-Za-z0-9]+)\*$/, '$1');
  return ok({ text, announcedGs1: GS1_PREFIXES.includes(prefix) });
}
