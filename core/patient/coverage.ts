import { addDays, dayOf, daysBetween, type CalendarDate } from '../calendar';
import type { Product } from '../catalog/product';
import { daysOfSupply } from '../medicines/dosage';
import { medicineOf } from '../medicines/medicine';
import { isEquivalent } from '../visit/substitution';
import type { Supply } from '../visit/supply';
import type { TherapeuticPlan } from '../visit/visit';

/** A supply, and how long it lasts. */
export interface Fill {
  supply: Supply;
  day: CalendarDate;
  perDay: number | null;
  fromPlan: boolean;
  /** Null when the dose or the pack's size is unknown. */
  days: number | null;
}

/** Days in one state, both ends included. `overlap`: a new supply came while an earlier one still lasted. */
export interface Stretch {
  state: 'covered' | 'overlap' | 'gap' | 'unknown';
  from: CalendarDate;
  to: CalendarDate;
}

/** One medicine, whichever of its equivalents was handed over. */
export interface Coverage {
  /** Oldest first. */
  fills: Fill[];
  latest: Fill;
  /** From the start of the period on. */
  stretches: Stretch[];
  /** Of the period's days up to today whose state is known. Null without a refill, which may be a single course. */
  share: number | null;
  /** The first day without the medicine. Null when it cannot be told. */
  refillOn: CalendarDate | null;
  /** What keeps some of the period from being told. */
  missing: ('dose' | 'pack-size')[];
}

/** A supply that cannot be measured is presumed to be in use for this long. */
const PRESUMED_DAYS = 90;

const lengthOf = ({ from, to }: Stretch): number => daysBetween(from, to) + 1;

/** Only an equivalent will do: another strength of the ingredient takes another number of tablets. */
export const plannedPerDay = (
  plans: readonly TherapeuticPlan[],
  product: Product,
  day: CalendarDate,
): number | null =>
  plans.find(
    ({ medicine, dailyAmount, start, end }) =>
      dailyAmount &&
      medicine &&
      isEquivalent(medicine, product) &&
      (start ?? day) <= day &&
      day <= (end ?? day),
  )?.dailyAmount ?? null;

function fillOf(supply: Supply, plans: readonly TherapeuticPlan[]): Fill {
  const { product, packs, dosage } = supply;
  const day = dayOf(supply.at);
  const perDay = dosage?.perDay ?? plannedPerDay(plans, product, day);
  const fromPlan = perDay !== null && !dosage?.perDay;
  return { supply, day, perDay, fromPlan, days: daysOfSupply(product, packs, perDay) };
}

/** Packs collected early are started when the earlier ones end. */
function follow(fills: Fill[], today: CalendarDate): Pick<Coverage, 'stretches' | 'refillOn'> {
  const handOvers = [...new Set(fills.map(({ day }) => day))];
  const stretches: Stretch[] = [];
  let runsOut = '';
  let uncertain = false;
  for (const [at, day] of handOvers.entries()) {
    const given = fills.filter((fill) => fill.day === day);
    const earlierEnd = runsOut > day ? runsOut : day;
    // Unmeasured packs that joined a stock still in use leave its end in doubt.
    uncertain = given.some(({ days }) => days === null) || (uncertain && runsOut > day);
    runsOut = addDays(
      earlierEnd,
      given.reduce((sum, { days }) => sum + (days ?? 0), 0),
    );
    const next = handOvers[at + 1];
    const add = (state: Stretch['state'], from: CalendarDate, before: CalendarDate): void => {
      const end = next !== undefined && next < before ? next : before;
      if (from < end) stretches.push({ state, from, to: addDays(end, -1) });
    };
    add('overlap', day, earlierEnd);
    add('covered', earlierEnd, runsOut);
    if (uncertain) add('unknown', runsOut, next ?? addDays(today, 1));
    else if (handOvers.length > 1) add('gap', runsOut, next ?? addDays(today, 1));
  }
  return { stretches, refillOn: uncertain ? null : runsOut };
}

function shareCovered(stretches: Stretch[], today: CalendarDate): number | null {
  const days = (...states: Stretch['state'][]): number =>
    stretches
      .filter(({ state, from }) => states.includes(state) && from <= today)
      .reduce((sum, each) => sum + lengthOf({ ...each, to: each.to < today ? each.to : today }), 0);
  const known = days('covered', 'overlap', 'gap');
  return known === 0 ? null : days('covered', 'overlap') / known;
}

function byMedicine(supplies: readonly Supply[]): Supply[][] {
  // A pack's group may be known on one of its supplies only.
  const groups = new Map(supplies.flatMap(({ product: { code, group } }) => (group ? [[code, group]] : [])));
  const medicines = new Map<string, Supply[]>();
  for (const supply of supplies) {
    const { code } = supply.product;
    const key = groups.has(code) ? `group ${groups.get(code)}` : code;
    medicines.set(key, [...(medicines.get(key) ?? []), supply]);
  }
  return [...medicines.values()];
}

/** A patient's medicines that were collected, or still lasted, from `since` on. The latest collected comes first. */
export function coverageOf(
  supplies: readonly Supply[],
  plans: readonly TherapeuticPlan[],
  since: CalendarDate,
  today: CalendarDate,
): Coverage[] {
  const standing = supplies
    .filter(({ packs }) => packs > 0)
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  return byMedicine(standing)
    .flatMap((ofOne): Coverage[] => {
      const fills = ofOne.map((each) => fillOf(each, plans)).sort((a, b) => a.day.localeCompare(b.day));
      const last = fills.at(-1);
      const { refillOn, stretches: all } = follow(fills, today);
      if (!last || (last.day < since && (refillOn ?? since) <= since)) return [];
      const stretches = all
        .filter(({ to }) => to >= since)
        .map((each) => ({ ...each, from: each.from < since ? since : each.from }));
      const unmeasured = fills.filter(({ day, days }) => days === null && day >= since);
      const missing: Coverage['missing'] = [];
      if (unmeasured.some(({ perDay }) => perDay === null)) missing.push('dose');
      if (unmeasured.some(({ supply }) => medicineOf(supply.product).units === null))
        missing.push('pack-size');
      const refilled = fills.some(({ day }) => day !== last.day);
      // Of two lots handed over together, only one may carry the dosage.
      const latest = fills.findLast(({ supply }) => supply.at === last.supply.at && supply.dosage) ?? last;
      return [
        {
          fills,
          latest,
          stretches,
          share: refilled ? shareCovered(stretches, today) : null,
          refillOn,
          missing,
        },
      ];
    })
    .sort((a, b) => b.latest.day.localeCompare(a.latest.day));
}

/** Whether the patient probably still has some of the medicine. */
export const isInUse = ({ refillOn, latest }: Coverage, today: CalendarDate): boolean =>
  today < (refillOn ?? addDays(latest.day, PRESUMED_DAYS));
