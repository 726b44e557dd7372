import type { CalendarDate } from '../../core/calendar';
import type { Product } from '../../core/catalog/product';
import { plannedPerDay } from '../../core/patient/coverage';
import type { Supply } from '../../core/visit/supply';
import type { TherapeuticPlan } from '../../core/visit/visit';
import { directionsOf, plannedDirections, type Directions } from '../../core/wording/directions';
import { useWorkstation } from '../hooks/workstation-context';
import { useWords } from './use-words';

type Dosed = Pick<Supply, 'dosage'> & { product: Product | null };

/** A supply's dosage as the patient reads it. */
export function useDirections(plans: TherapeuticPlan[]): (medicine: Dosed, day: CalendarDate) => Directions {
  const { country } = useWorkstation();
  const words = useWords();
  return ({ dosage, product }, day) =>
    dosage
      ? directionsOf(dosage, country, words)
      : plannedDirections(product && plannedPerDay(plans, product, day), words);
}
