import { addDays, dayOf, daysBetween } from '../calendar';
import { provokes } from '../medicines/allergy';
import { daysOfSupply } from '../medicines/dosage';
import { field } from '../visit/field';
import { isMagistral } from '../visit/product-label';
import { coversLot } from '../recalls/recall';
import { hasIngredientOf, isEquivalent } from '../visit/substitution';
import type { Supply } from '../visit/supply';
import { dosageOf, type Item, type Line, type TherapeuticPlan, type Visit } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

/** A line, with where it stands in the visit. */
export interface Placement {
  line: Line;
  item: Item | null;
  prescriptionId: string | null;
}

/** With no dose to go by: most packs last four weeks, so a second supply within two deserves a look. */
const RECENT_DAYS = 14;

/** Coming back this long before the packs run out is routine. */
const EARLY_REFILL_DAYS = 7;

/** ATC's fourth level, the chemical subgroup: `C08CA` for the dihydropyridines. */
const ATC_CLASS = 5;

function* aboutThePack(
  { line, item }: Placement,
  { today, earlier, recalls = [] }: WarningContext,
): Generator<Warning> {
  const { id, product, expiry, lot } = line;
  const days = daysOfSupply(product, line.packs, dosageOf(line, item)?.perDay ?? null);
  if (expiry !== null && expiry < today) yield warn('packExpired', field(id, 'expiry'), { date: expiry });
  else if (expiry !== null && days !== null && expiry < addDays(today, days - 1)) {
    yield warn('expiresInCourse', field(id, 'expiry'), { date: expiry, count: days });
  }

  const sold = earlier.find(
    (other) =>
      other.product.code === product.code && other.serials.some((each) => line.serials.includes(each)),
  );
  if (sold) yield warn('serialDispensed', field(id, 'product'), { date: dayOf(sold.at) });

  // A record of an earlier day is not barred by a recall that came after it.
  const recalled = recalls.filter(
    (each) => !each.lifted && each.product.code === product.code && dayOf(each.at) <= today,
  );
  if (lot === null && recalled.length > 0) {
    yield warn('lotUnknownInRecall', field(id, 'lot'), {
      text: recalled.flatMap(({ lots }) => lots).join(', '),
    });
  }
  if (lot !== null && recalled.some((each) => coversLot(each, lot)))
    yield warn('lotRecalled', field(id, 'lot'), { text: lot });

  if (!isMagistral(product)) {
    if (!line.listed) yield warn('unlisted', field(id, 'product'));
  } else if (product.name.trim() === '') yield warn('noPreparation', field(id, 'product'));
}

function* aboutRecentSupplies(
  visit: Visit,
  { line, prescriptionId }: Placement,
  { today, earlier }: WarningContext,
): Generator<Warning> {
  const stillInUse = ({ at, product, packs, dosage }: Supply): boolean => {
    const since = daysBetween(dayOf(at), today);
    const days = daysOfSupply(product, packs, dosage?.perDay ?? null);
    return since >= 0 && (days === null ? since <= RECENT_DAYS : since < days - EARLY_REFILL_DAYS);
  };
  // The rest of the same prescription is no second supply.
  const recent = earlier.filter(
    (each) =>
      each.packs > 0 &&
      each.patientId === visit.patient?.id &&
      (prescriptionId === null || each.prescriptionId !== prescriptionId) &&
      stillInUse(each),
  );
  const atcClass = line.product.atc?.slice(0, ATC_CLASS);
  const same = recent.find(({ product }) => hasIngredientOf(product, line.product));
  const akin =
    atcClass?.length === ATC_CLASS
      ? recent.find(({ product }) => product.atc?.startsWith(atcClass))
      : undefined;
  const found = same ?? akin;
  if (found) {
    const { at, product } = found;
    const facts = { date: dayOf(at), text: product.name };
    yield { ...warn(same ? 'recentIngredient' : 'recentClass', field(line.id, 'product'), facts), product };
  }
}

function* aboutAllergies({ line }: Placement, { profile }: WarningContext): Generator<Warning> {
  const at = field(line.id, 'product');
  const allergies = profile?.allergies ?? [];
  for (const allergy of allergies)
    if (provokes(line.product, allergy)) yield warn('allergy', at, { text: allergy.name });
  const unchecked = allergies.filter((allergy) => provokes(line.product, allergy) === null);
  if (unchecked.length > 0)
    yield warn('allergyUnchecked', at, { text: unchecked.map(({ name }) => name).join(', ') });
}

function* aboutPlans({ line, item }: Placement, { today, profile }: WarningContext): Generator<Warning> {
  if (!item) return;
  const at = field(line.id, 'product');
  const covers = ({ medicine }: TherapeuticPlan): boolean =>
    Boolean(
      medicine &&
      (isEquivalent(medicine, line.product) ||
        (medicine.kind === 'pack' && hasIngredientOf(medicine.product, line.product))),
    );
  const named = item.original?.plan;
  const plans = [...(named ? [named] : []), ...(profile?.plans ?? [])];
  const covering = plans.filter(
    (plan) => covers(plan) || (plan === named && (plan.medicine?.kind ?? 'text') === 'text'),
  );
  if (covering.some(({ start, end }) => (start ?? today) <= today && today <= (end ?? today))) return;
  const [latest] = covering.sort((a, b) => (b.end ?? '').localeCompare(a.end ?? ''));
  if (latest) yield warn('planLapsed', at, latest.end ? { date: latest.end } : {});
  else if (named) yield warn('planOtherDrug', at);
}

export function* packWarnings(
  visit: Visit,
  placement: Placement,
  context: WarningContext,
): Generator<Warning> {
  yield* aboutThePack(placement, context);
  if (visit.patient) yield* aboutRecentSupplies(visit, placement, context);
  yield* aboutAllergies(placement, context);
  if (visit.patient) yield* aboutPlans(placement, context);
}
