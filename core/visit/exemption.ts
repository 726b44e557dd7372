import type { CalendarDate } from '../calendar';
import type { Exemption, Prescription } from './visit';

/** The prescription's exemption, if it held on the day of issue. */
export function exemptionInForce(
  { exemption, issuedOn }: Prescription,
  today: CalendarDate,
): Exemption | null {
  if (exemption?.status !== 'active' && exemption?.status !== 'unknown') return null;
  const day = issuedOn ?? today;
  return (exemption.start ?? day) <= day && day <= (exemption.end ?? day) ? exemption : null;
}
