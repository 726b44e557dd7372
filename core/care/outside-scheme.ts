import { addMonths, dayOf, type CalendarDate } from '../calendar';
import { coverageOf, isInUse } from '../patient/coverage';
import type { Supply } from '../visit/supply';
import type { TherapeuticPlan } from '../visit/visit';
import type { MedicationLine } from './medication-line';
import { isOpen, standsFor } from './scheme';

const MONTHS = 12;

/** The last supply of each medicine that no line accounts for. One from before its line ended is accounted for. */
export function outsideScheme(
  scheme: readonly MedicationLine[],
  supplies: Supply[],
  plans: TherapeuticPlan[],
  day: CalendarDate,
): { supply: Supply; inUse: boolean }[] {
  const accountsFor = (line: MedicationLine, { product, at }: Supply): boolean =>
    line.registration === 'recorded' &&
    standsFor(line, product) &&
    (isOpen(line, day) || dayOf(at) <= (line.end ?? day));
  return coverageOf(supplies, plans, addMonths(day, -MONTHS), day)
    .map((each) => ({ supply: each.latest.supply, inUse: isInUse(each, day) }))
    .filter(({ supply }) => !scheme.some((line) => accountsFor(line, supply)));
}
