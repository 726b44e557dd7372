import { dayOf, daysBetween } from '../calendar';
import { givenBefore } from '../visit/balance';
import { exemptionInForce } from '../visit/exemption';
import { field } from '../visit/field';
import { isInInstalments } from '../visit/prescribing-terms';
import { hasSubstancesOf } from '../visit/substitution';
import { aboutSubstitution } from './substitution-warnings';
import { aboutInstalments, aboutValidity } from './term-warnings';
import {
  hasAnythingToRecord,
  isActedOn,
  linesOfPrescription,
  packsIn,
  type Item,
  type Prescription,
  type Visit,
} from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

const WITHDRAWN = ['cancelled', 'stopped', 'on-hold', 'entered-in-error', 'draft', 'completed'];

export function* prescriptionWarnings(
  visit: Visit,
  rx: Prescription,
  context: WarningContext,
): Generator<Warning> {
  const { today } = context;
  if (visit.patient && rx.patientId !== null && rx.patientId !== visit.patient.id) {
    yield warn('otherPatient', field(rx.id, 'prescription'), { text: rx.patientId });
  }
  if (rx.issuedOn !== null && rx.issuedOn > today) yield warn('issuedInFuture', field(rx.id, 'issuedOn'));
  if (rx.items.some(({ original }) => original?.conforms === false))
    yield warn('flawedPrescription', field(rx.id, 'prescription'));
  if (linesOfPrescription(rx).length === 0) {
    if (hasAnythingToRecord(visit) && !isActedOn(rx, visit.id))
      yield warn('nothingForPrescription', field(rx.id, 'prescription'));
    return;
  }
  yield* aboutValidity(rx, context);
  if (rx.exemption && !exemptionInForce(rx, today)) {
    yield warn('exemptionNotValid', field(rx.id, 'exemption'), { text: rx.exemption.code });
  }
  yield* aboutTheLimit(visit, rx, context);
  for (const item of rx.items) {
    yield* aboutQuantity(rx, item, context);
    yield* aboutInstalments(rx, item, context);
    if (item.hold?.kind === 'declined' && item.hold.visitId !== visit.id && item.lines.length > 0)
      yield warn('declinedBefore', field(item.id, 'prescribed'));
    for (const line of item.lines) yield* aboutSubstitution(item, line, context);
  }
}

function* aboutQuantity(rx: Prescription, item: Item, { earlier }: WarningContext): Generator<Warning> {
  const before = givenBefore(rx.id, item, earlier);
  const count = before + packsIn(item.lines);
  const at = field(item.id, 'prescribedPacks');
  const repeats = rx.regime === 'repeatable' || isInInstalments(item.terms);
  if (item.packs !== null && count < item.packs && !item.hold && !repeats)
    yield warn('partlyFilled', at, { count, prescribed: item.packs });
  if (item.lines.length === 0) return;
  if (item.packs !== null && count > item.packs)
    yield warn('tooManyPacks', at, { count, prescribed: item.packs });
  if (item.packs === null && before > 0 && !repeats && item.hold?.kind !== 'on-hold')
    yield warn('alreadyDispensed', at, { count: before });
  if (WITHDRAWN.includes(item.original?.resource.status ?? '')) {
    yield warn('prescriptionWithdrawn', field(item.id, 'prescribed'));
  }
}

function* aboutTheLimit(
  visit: Visit,
  rx: Prescription,
  { today, earlier, packLimit }: WarningContext,
): Generator<Warning> {
  const lines = linesOfPrescription(rx);
  const theirs = earlier.filter(({ patientId, packs }) => packs > 0 && patientId === visit.patient?.id);
  const inUse = lines.map((line) => {
    const first = theirs.findLast(({ product }) => hasSubstancesOf(product, line.product));
    return first ? daysBetween(dayOf(first.at), today) : 0;
  });
  const limit = packLimit?.(rx, Math.min(...inUse)) ?? null;
  const count = packsIn([...lines, ...earlier.filter(({ prescriptionId }) => prescriptionId === rx.id)]);
  if (limit !== null && count > limit)
    yield warn('overPackLimit', field(rx.id, 'prescription'), { count, prescribed: limit });
}
