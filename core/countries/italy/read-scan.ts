import type { CalendarDate } from '../../calendar';
import { packWithCode, readGs1Pack } from '../../scanning/gs1-pack';
import type { PrescriptionScan, Scan } from '../../scanning/scan';
import { prepareScanText, unknownScan } from '../../scanning/scan-text';
import { code32ToAic, isValidAic } from '../../catalog/aic';
import { readCodiceFiscale } from './codice-fiscale';

const AIC_FIELD = { ai: '716', isValid: isValidAic };

const NRE = /^\d{3}[A-Z0-9]{2}\d{10}$/;
/** Five characters are too few to tell from a word unless they open with a region's code. */
const NRE_HEAD = /^(0[1-35-9]0|04[12]|1\d0|200)[A-Z0-9]{2}$/;
const NRE_TAIL = /^\d{10}$/;

/** `200mg`, `100mcg` and `10000` have the shape of short codes, but are typed to search. */
const STRENGTH = /^[1-9]\d*(000|G|MG|MCG|GR|ML|MGML|U|UI|CP|CPR|CPS|GTT)$/;

/** No published layout or check tells an NRBE from `amlodipina10`, so it must not read like a word. */
const isNrbe = (code: string): boolean =>
  /^[A-Z0-9]{12}$/.test(code) &&
  /[A-Z]/.test(code) &&
  !/[A-Z]{4}/.test(code) &&
  code.replace(/\D/g, '').length >= 6;

function readPatient(compact: string, today: CalendarDate): Scan | null {
  if (/^(STP|ENI)\d{10,}$/.test(compact)) {
    if (compact.length !== 16) return unknownScan('patient-check');
    const scheme = compact.slice(0, 3).toLowerCase();
    return { kind: 'patient', scheme, id: compact, birthDate: null, sex: null };
  }
  const read = readCodiceFiscale(compact, today);
  if (read.ok) return { kind: 'patient', scheme: 'cf', ...read.value };
  return read.error === 'not-a-code' ? null : unknownScan(read.error);
}

function readPrescription(code: string, compact: string): Scan | null {
  if (NRE.test(compact)) return { kind: 'prescription', scheme: 'nre', id: compact };
  if (isNrbe(code)) return { kind: 'prescription', scheme: 'nrbe', id: code };
  if (NRE_TAIL.test(code)) return { kind: 'prescription-part', part: 'tail', text: code };
  if (NRE_HEAD.test(code) && !STRENGTH.test(code)) {
    return { kind: 'prescription-part', part: 'head', text: code };
  }
  return null;
}

function readAicDigits(code: string): Scan | null {
  // Spreadsheets, and people copying from them, drop the leading zeros.
  if (!/^(A?\d{9}|[1-9]\d{6,7})$/.test(code)) return null;
  const aic = code.replace('A', '').padStart(9, '0');
  if (isValidAic(aic)) return packWithCode(aic);
  return code.length === 7 ? null : unknownScan('pack-check');
}

function readCode32(text: string): Scan | null {
  const code = text.toUpperCase();
  const aic = code32ToAic(code);
  // Medicines are numbered from 0, veterinary ones from 1, other pharmacy goods from 8 and 9.
  if (aic === null || !/^[0189]/.test(aic)) return null;
  const mayBeWords = STRENGTH.test(code) || /^[A-Z]/.test(code);
  // A scanner sends capitals.
  if (mayBeWords && text !== code) return null;
  if (isValidAic(aic)) return packWithCode(aic);
  return !mayBeWords && /^[01].*[A-Z]/.test(code) ? unknownScan('pack-check') : null;
}

/** Works out what was scanned or typed at an Italian counter. */
export function readItalianScan(raw: string, today: CalendarDate): Scan {
  const prepared = prepareScanText(raw);
  if (!prepared.ok) return unknownScan(prepared.error);
  const { text } = prepared.value;
  const code = text.toUpperCase();
  const compact = code.replace(/\s/g, '');
  return (
    readGs1Pack(prepared.value, today, AIC_FIELD) ??
    readPatient(compact, today) ??
    readPrescription(code, compact) ??
    readAicDigits(code) ??
    readCode32(text) ??
    unknownScan('not-a-code')
  );
}

/** The NRE that the slip's two barcodes spell, or null when they spell none. */
export function joinPrescriptionParts(head: string, tail: string): PrescriptionScan | null {
  const id = (head.trim() + tail.trim()).toUpperCase();
  return NRE.test(id) && NRE_TAIL.test(tail.trim()) ? { kind: 'prescription', scheme: 'nre', id } : null;
}
