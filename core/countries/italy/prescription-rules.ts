import { addDays, addMonths, type CalendarDate } from '../../calendar';
import { isForOneTime } from '../../catalog/supply';
import { doctorsRequestId } from '../../visit/supply';
import { linesOfPrescription, type Prescription } from '../../visit/visit';
import { controlOf } from './controlled-drugs';
import { isPathologyExemption } from './exemptions';

/** Not counting the day of issue. For an SSN prescription, and a private one that cannot be repeated. */
const VALID_DAYS = 30;
const REPEATABLE = { months: 6, packs: 10 };
const SSN_PACKS = { usual: 2, pathology: 3, establishedTherapy: 6 };
const ESTABLISHED_DAYS = 180;

/** A prescription's own validity period prevails, but no doctor can extend a controlled drug's (DPR 309/90, art. 45). */
export function validUntil(prescription: Prescription): CalendarDate | null {
  const { scheme, regime, issuedOn, validUntil: stated } = prescription;
  if (issuedOn === null || regime === 'emergency') return stated;
  const usual = addDays(issuedOn, VALID_DAYS);
  const products = linesOfPrescription(prescription).map(({ product }) => product);
  if (products.some(controlOf)) return stated !== null && stated < usual ? stated : usual;
  const repeats = regime === 'repeatable' && scheme !== 'nre' && !products.some(isForOneTime);
  return stated ?? (repeats ? addMonths(issuedOn, REPEATABLE.months) : usual);
}

/** Null where the prescription's own quantity prevails: the doctor's record, pain therapy, a one-off private one. */
export function packLimit(
  { scheme, regime, items, exemption }: Prescription,
  daysInUse: number,
): number | null {
  if (items.some((item) => doctorsRequestId(item) !== null)) return null;
  if (regime === 'repeatable') return REPEATABLE.packs;
  if (scheme !== 'nre' || exemption?.code === 'TDL01') return null;
  if (!exemption || !isPathologyExemption(exemption.code)) return SSN_PACKS.usual;
  return daysInUse >= ESTABLISHED_DAYS ? SSN_PACKS.establishedTherapy : SSN_PACKS.pathology;
}
