import { addDays, dayOf, daysBetween } from '../calendar';
import { fillsOf } from '../visit/balance';
import { field } from '../visit/field';
import { packsIn, type Item, type Prescription } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

/** Both days are in the period. */
export function* aboutValidity(
  rx: Prescription,
  { today, earlier, validUntil, strictValidity }: WarningContext,
): Generator<Warning> {
  if (rx.validFrom && today < rx.validFrom)
    yield warn('notYetValid', field(rx.id, 'validFrom'), { date: rx.validFrom });
  // With no date of issue, it was issued no later than its first packs were handed over.
  const first = earlier.findLast(({ prescriptionId, packs }) => prescriptionId === rx.id && packs > 0);
  const date = validUntil({
    ...rx,
    issuedOn: rx.issuedOn ?? (first && !strictValidity ? dayOf(first.at) : null),
  });
  if (date === null || today <= date) return;
  yield strictValidity
    ? warn('noLongerValid', field(rx.id, rx.validUntil ? 'validUntil' : 'issuedOn'), { date })
    : warn('prescriptionExpired', field(rx.id, 'issuedOn'), { date });
}

/**
 * The minimum interval and the quantity per dispense. Hand-overs less than the interval apart, or on one day, are one
 * dispense: so the rest of a short one may be collected, and two visits do not double the quantity. Later hand-overs
 * count too, since a dispense may be back-dated or corrected.
 */
export function* aboutInstalments(
  rx: Prescription,
  item: Item,
  { today, earlier }: WarningContext,
): Generator<Warning> {
  const { minIntervalDays: interval, packsPerDispense: most } = item.terms ?? {};
  const now = packsIn(item.lines);
  if (now === 0) return;
  const near = fillsOf(rx.id, item, earlier).flatMap(({ packs, on }) =>
    on !== undefined && Math.abs(daysBetween(on, today)) < (interval || 1) ? { packs, on } : [],
  );
  const count = now + packsIn(near);
  const last = near
    .map(({ on }) => on)
    .sort()
    .at(-1);
  const at = field(item.id, 'prescribed');
  if (interval && last && packsIn(near) >= (most ?? 1)) {
    yield warn('tooSoon', at, { count: interval, date: addDays(last, interval) });
  } else if (most !== undefined && count > most) {
    yield warn('overPacksPerDispense', at, { count, prescribed: most });
  }
}
