import { dayOf, daysBetween } from '../calendar';
import type { Product } from '../catalog/product';
import { daysOfSupply } from '../medicines/dosage';
import { medicineOf } from '../medicines/medicine';
import { overlapOf, type Overlap } from '../medicines/overlap';
import { field } from '../visit/field';
import { productLabel } from '../visit/product-label';
import { doctorsRequestId, type Supply } from '../visit/supply';
import type { Placement, Visit } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

/** With no dose to go by: most packs last four weeks, so a second supply within two deserves a look. */
const RECENT_DAYS = 14;

/** Coming back this long before the packs run out is routine. */
const EARLY_REFILL_DAYS = 7;

/** The first that has the pack's substance, or else the first of its class. */
function closest<T>(product: Product, others: T[], productOf: (other: T) => Product): [T, Overlap] | null {
  const overlaps = others.map((other) => overlapOf(medicineOf(product), medicineOf(productOf(other))));
  const overlap = overlaps.includes('substance') ? 'substance' : 'class';
  const found = others[overlaps.indexOf(overlap)];
  return found ? [found, overlap] : null;
}

function* aboutRecentSupplies(
  visit: Visit,
  { line, prescription }: Placement,
  { today, earlier }: WarningContext,
): Generator<Warning> {
  const stillInUse = ({ at, product, packs, dosage }: Supply): boolean => {
    const since = daysBetween(dayOf(at), today);
    const days = dosage?.perDay ? daysOfSupply(product, packs, dosage.perDay) : null;
    return since >= 0 && (days === null ? since <= RECENT_DAYS : since < days - EARLY_REFILL_DAYS);
  };
  // The rest of the same prescription is no second supply.
  const recent = earlier.filter(
    (each) =>
      each.packs > 0 &&
      each.patientId === visit.patient?.id &&
      each.prescriptionId !== prescription?.id &&
      stillInUse(each),
  );
  const [found, overlap] = closest(line.product, recent, ({ product }) => product) ?? [];
  if (!found) return;
  const { at, product } = found;
  const rule = overlap === 'substance' ? 'recentIngredient' : 'recentClass';
  yield { ...warn(rule, field(line.id, 'product'), { date: dayOf(at), text: product.name }), product };
}

/** Each pair is told once, at its later line. */
function* aboutTheVisit(placement: Placement, all: readonly Placement[]): Generator<Warning> {
  const { line, item, prescription } = placement;
  const isSamePack = (other: Placement): boolean => other.line.product.code === line.product.code;
  // Lots of one pack, and the packs that fill one item, are one therapy.
  const isOneTherapy = (other: Placement): boolean =>
    (item !== null && other.item === item) || (other.prescription === prescription && isSamePack(other));
  const before = all.slice(0, all.indexOf(placement));
  if (before.some((other) => isOneTherapy(other) && isSamePack(other))) return;
  // Two slips for one chronic medicine are common, and so is a dose that the doctor made up of two strengths.
  const isMeant = (other: Placement): boolean =>
    isSamePack(other) ||
    (other.prescription === prescription &&
      [item, other.item].every((each) => each && doctorsRequestId(each) !== null) &&
      overlapOf(medicineOf(line.product), medicineOf(other.line.product)) === 'substance');

  const others = before.filter((other) => !isOneTherapy(other));
  const among = (placements: Placement[]): [Placement, Overlap] | null =>
    closest(line.product, placements, (other) => other.line.product);
  const unmeant = among(others.filter((other) => !isMeant(other)));
  const [found, overlap] = unmeant ?? among(others) ?? [];
  if (!found) return;
  const rule = !unmeant
    ? 'prescribedTwice'
    : overlap === 'substance'
      ? 'duplicateIngredient'
      : 'duplicateClass';
  yield warn(rule, field(line.id, 'product'), { text: productLabel(found.line.product) });
}

export function* duplicateWarnings(
  visit: Visit,
  placement: Placement,
  all: readonly Placement[],
  context: WarningContext,
): Generator<Warning> {
  if (visit.patient) yield* aboutRecentSupplies(visit, placement, context);
  yield* aboutTheVisit(placement, all);
}
