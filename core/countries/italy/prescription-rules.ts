import { addDays, addMonths, type CalendarDate } from '../../calendar';
import { doctorsRequestId } from '../../visit/supply';
import type { Prescription } from '../../visit/visit';
import { isPathologyExemption } from './exemptions';

/** Not counting the day of issue. For an SSN prescription, and a private one that cannot be repeated. */
const VALID_DAYS = 30;
const REPEATABLE = { months: 6, packs: 10 };
const SSN_PACKS = { usual: 2, pathology: 3, establishedTherapy: 6 };
const ESTABLISHED_DAYS = 180;

/** A prescription's own validity period prevails. */
export function validUntil({
  scheme,
  regime,
  issuedOn,
  validUntil: stated,
}: Prescription): CalendarDate | null {
  if (stated !== null || issuedOn === null || regime === 'emergency') return stated;
  return regime === 'repeatable' && scheme !== 'nre'
    ? addMonths(issuedOn, REPEATABLE.months)
    : addDays(issuedOn, VALID_DAYS);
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
