import type { Instant } from '../calendar';
import { givenBefore } from './balance';
import { itemsOf } from './edits';
import { isInInstalments } from './prescribing-terms';
import type { Supply } from './supply';
import { packsIn, type Item, type Patient, type Prescription, type VisitRecord } from './visit';

export interface ItemStanding {
  item: Item;
  given: number;
  /** Null when the quantity prescribed is not known. */
  remaining: number | null;
  /** `repeatable`: packs remain for the patient to ask for, which the pharmacy does not owe. */
  state: 'done' | 'owed' | 'repeatable' | 'on-hold' | 'declined';
}

/** Where a prescription stands after all that was recorded of it. */
export interface Standing {
  /** As it was last recorded, without that visit's packs. */
  prescription: Prescription;
  patient: Patient | null;
  since: Instant;
  items: ItemStanding[];
}

function itemStanding(prescription: Prescription, item: Item, supplies: readonly Supply[]): ItemStanding {
  const given = givenBefore(prescription.id, item, supplies);
  const remaining = item.packs === null ? null : Math.max(item.packs - given, 0);
  const open = prescription.regime === 'repeatable' || isInInstalments(item.terms) ? 'repeatable' : 'owed';
  return {
    item,
    given,
    remaining,
    state:
      remaining === 0 ? 'done' : (item.hold?.kind ?? (remaining === null && open === 'owed' ? 'done' : open)),
  };
}

/** Null when no standing record has the prescription. */
export function standingOf(
  id: string,
  records: readonly VisitRecord[],
  supplies: readonly Supply[],
): Standing | null {
  const entered = (record: VisitRecord): number => Date.parse(record.enteredAt ?? record.confirmedAt);
  const [last] = records
    .filter((record) => record.prescriptions.some((each) => each.id === id))
    .sort((a, b) => entered(b) - entered(a));
  const recorded = last?.prescriptions.find((each) => each.id === id);
  if (!last || !recorded) return null;
  const prescription = { ...recorded, items: recorded.items.map((item) => ({ ...item, lines: [] })) };
  return {
    prescription,
    patient: last.patient,
    since: last.confirmedAt,
    items: prescription.items.map((item) => itemStanding(prescription, item, supplies)),
  };
}

/** Of every prescription that the records have. */
export function standingsAmong(records: readonly VisitRecord[], supplies: readonly Supply[]): Standing[] {
  const known = new Map<string, { records: VisitRecord[]; supplies: Supply[] }>();
  for (const record of records) {
    for (const { id } of record.prescriptions) {
      const ofIt = known.get(id) ?? { records: [], supplies: [] };
      known.set(id, ofIt);
      ofIt.records.push(record);
    }
  }
  for (const supply of supplies) known.get(supply.prescriptionId ?? '')?.supplies.push(supply);
  const byId = new Map(supplies.map((supply) => [supply.id, supply]));
  return [...known].flatMap(([id, ofIt]) => {
    // The dossier may have told of a dispense that a correction has since taken off this prescription.
    const moved = ofIt.records
      .flatMap(itemsOf)
      .flatMap(({ original }) => original?.given ?? [])
      .flatMap((given) => byId.get(given.id ?? '') ?? [])
      .filter(({ prescriptionId }) => prescriptionId !== id);
    return standingOf(id, ofIt.records, [...ofIt.supplies, ...moved]) ?? [];
  });
}

/** The pharmacy still has something to do for it. */
export const isOwed = ({ state }: ItemStanding): boolean => state === 'owed' || state === 'on-hold';

/** Whether one visit alone leaves something of the prescription owed. Earlier and later ones may settle it. */
export const mayLeaveOwed = ({ regime, items }: Prescription): boolean =>
  items.some(
    ({ hold, packs, terms, lines }) =>
      hold?.kind === 'on-hold' ||
      (regime !== 'repeatable' && !isInInstalments(terms) && packs !== null && packsIn(lines) < packs),
  );
