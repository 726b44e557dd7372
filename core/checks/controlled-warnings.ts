import type { Control } from '../medicines/control';
import { daysOfSupply } from '../medicines/dosage';
import { compositionOf, medicineOf } from '../medicines/medicine';
import { field } from '../visit/field';
import { hasSubstancesOf } from '../visit/substitution';
import {
  dosageOf,
  packsIn,
  placementsOf,
  type Item,
  type Placement,
  type Prescription,
  type Visit,
} from '../visit/visit';
import { isPrivate } from './supply-warnings';
import { warn, type Warning, type WarningContext } from './warning';

// None of these stops a dispense: most packs' sections are inferred.

type Controlled = Placement & { control: Control };

/** The dossier's count of packs includes the repeats that it allows. */
const packsEachTime = (item: Item | null): number =>
  (item?.packs ?? 1) / (1 + (item?.original?.resource.dispenseRequest?.numberOfRepeatsAllowed ?? 0));

function* aboutPrescription(
  rx: Prescription,
  held: Controlled[],
  { earlier }: WarningContext,
): Generator<Warning> {
  const limited = held.filter(({ control }) => control.limits);
  const count = new Set(limited.map(({ line }) => compositionOf(medicineOf(line.product)))).size;
  const most = Math.min(...limited.map(({ control }) => control.limits?.medicines ?? Infinity));
  if (count > most)
    yield warn('controlledTooMany', field(rx.id, 'prescription'), { count, prescribed: most });

  for (const { line, item, control } of held) {
    const at = field(line.id, 'product');
    const same = held.filter((other) => hasSubstancesOf(other.line.product, line.product));
    if (same[0] && same[0].line !== line) continue;
    if (control.ministryForm === 'always' || (control.ministryForm === 'private' && isPrivate(rx)))
      yield warn('controlledForm', at);
    const days = daysOfSupply(line.product, packsIn(item?.lines ?? []), dosageOf(line, item)?.perDay ?? null);
    if (control.limits && days !== null && days > control.limits.days)
      yield warn('controlledTooLong', at, { count: days, prescribed: control.limits.days });

    // More than one pack on the prescription is its total, and another rule holds the pharmacist to that.
    if (rx.regime !== 'repeatable' || control.fills === 1 || packsEachTime(item) > 1) continue;
    const before = earlier.filter(
      (each) => each.prescriptionId === rx.id && hasSubstancesOf(each.product, line.product),
    );
    const packs = packsIn([...before, ...same.map((each) => each.line)]);
    if (packs > control.fills)
      yield {
        ...warn('overPackLimit', at, { count: packs, prescribed: control.fills }),
        variant: 'controlledRepeats',
      };
  }
}

const controlledIn = (visit: Visit, { controlOf }: Pick<WarningContext, 'controlOf'>): Controlled[] =>
  placementsOf(visit).flatMap((placement) => {
    const control = controlOf(placement.line.product);
    return control ? [{ ...placement, control }] : [];
  });

const needsCollector = ({ control: { collector }, prescription }: Controlled): boolean =>
  collector === 'always' || (collector === 'private' && !!prescription && isPrivate(prescription));

/** The lines for which the pharmacist notes who collects them. */
export const asksForCollector = (visit: Visit, law: Pick<WarningContext, 'controlOf'>): Controlled[] =>
  controlledIn(visit, law).filter(needsCollector);

export function* controlledWarnings(visit: Visit, context: WarningContext): Generator<Warning> {
  const held = controlledIn(visit, context);
  for (const rx of visit.prescriptions)
    yield* aboutPrescription(
      rx,
      held.filter(({ prescription }) => prescription === rx),
      context,
    );

  const noted = held.filter(needsCollector);
  const certain = noted.find(({ control }) => control.confirmed);
  const { product } = (certain ?? noted[0])?.line ?? {};
  const lacking = !visit.collectedBy?.trim()
    ? 'collectedBy'
    : !visit.collectorDocument?.trim() && 'collectorDocument';
  if (product && lacking) {
    const rule = certain ? 'collectorNeeded' : 'collectorAdvised';
    yield { ...warn(rule, field(visit.id, lacking), { text: product.name }), product };
  }
}
