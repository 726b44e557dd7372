import { dayOf, type CalendarDate } from '../../../core/calendar';
import type { MedicationLine } from '../../../core/care/medication-line';
import { outsideScheme } from '../../../core/care/outside-scheme';
import { statusOf } from '../../../core/care/scheme';
import type { Product } from '../../../core/catalog/product';
import type { Dosage } from '../../../core/medicines/dosage';
import { prescribedLabel, productLabel } from '../../wording/product-words';
import type { Subject } from './subject';

/** A line of the scheme, or a medicine that was dispensed and is on none. */
export interface ScheduleRow {
  id: string;
  name: string;
  product: Product | null;
  dosage: Dosage | null;
  from: { line: MedicationLine } | { collected: CalendarDate; inUse: boolean };
  /** Printed unless the pharmacist says otherwise. */
  usual: boolean;
}

/** What is taken or about to be. For a patient who has no scheme, recent supplies stand in. */
export function scheduleRows({ scheme, supplies, profile }: Subject, day: CalendarDate): ScheduleRow[] {
  const hasScheme = scheme.some(({ registration }) => registration === 'recorded');
  const lines = scheme
    .filter((line) => ['current', 'planned'].includes(statusOf(line, day)))
    .map((line) => {
      const { id, medicine, dosage } = line;
      const product = medicine.kind === 'pack' ? medicine.product : null;
      return { id, name: prescribedLabel(medicine), product, dosage, from: { line }, usual: true };
    });
  const others = outsideScheme(scheme, supplies, profile?.plans ?? [], day).map(({ supply, inUse }) => {
    const { id, product, dosage = null, at } = supply;
    const from = { collected: dayOf(at), inUse };
    return { id, name: productLabel(product), product, dosage, from, usual: inUse && !hasScheme };
  });
  return [...lines, ...others];
}
