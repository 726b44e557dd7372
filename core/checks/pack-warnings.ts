import { addDays, dayOf } from '../calendar';
import { daysOfSupply } from '../medicines/dosage';
import { field } from '../visit/field';
import { isMagistral } from '../visit/product-label';
import { coversLot } from '../recalls/recall';
import { hasSubstancesOf, isEquivalent } from '../visit/substitution';
import { dosageOf, type Placement, type TherapeuticPlan, type Visit } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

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

function* aboutPlans({ line, item }: Placement, { today, profile }: WarningContext): Generator<Warning> {
  if (!item) return;
  const at = field(line.id, 'product');
  const covers = ({ medicine }: TherapeuticPlan): boolean =>
    Boolean(
      medicine &&
      (isEquivalent(medicine, line.product) ||
        (medicine.kind === 'pack' && hasSubstancesOf(medicine.product, line.product))),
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
  if (visit.patient) yield* aboutPlans(placement, context);
}
