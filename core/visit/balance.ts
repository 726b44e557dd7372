import { dayOf, type CalendarDate } from '../calendar';
import { isSameMedicine } from './substitution';
import { doctorsRequestId, type Supply } from './supply';
import { packsIn, type Item } from './visit';

type Medicine = Pick<Supply, 'prescriptionId' | 'requestId' | 'prescribed'>;

const fills = (supply: Supply, { prescriptionId, requestId, prescribed }: Medicine): boolean =>
  supply.prescriptionId === prescriptionId &&
  (supply.requestId !== null && requestId !== null
    ? supply.requestId === requestId
    : isSameMedicine(prescribed, supply.prescribed));

/**
 * What was handed over of this item before, here or elsewhere. A dispense that both we and the dossier know of
 * counts once, and as we know it.
 */
export function fillsOf(
  prescriptionId: string,
  item: Item,
  earlier: readonly Supply[],
): { packs: number; on?: CalendarDate }[] {
  const medicine = { prescriptionId, requestId: doctorsRequestId(item), prescribed: item.prescribed };
  const onlyInDossier =
    item.original?.given.filter(({ id }) => !earlier.some((supply) => supply.id === id)) ?? [];
  const ours = earlier.filter((supply) => supply.packs > 0 && fills(supply, medicine));
  return [...onlyInDossier, ...ours.map(({ packs, at }) => ({ packs, on: dayOf(at) }))];
}

export const givenBefore = (prescriptionId: string, item: Item, earlier: readonly Supply[]): number =>
  packsIn(fillsOf(prescriptionId, item, earlier));

export interface Clash {
  theirs: Supply;
  ours: Supply[];
  given: number;
  prescribed: number | null;
}

/** Whether a neighbour and this counter together gave more than was prescribed, or cannot tell that they did not. */
export function clashOf(theirs: Supply, supplies: readonly Supply[]): Clash | null {
  if (theirs.prescriptionId === null) return null;
  const same = [
    theirs,
    ...supplies.filter((each) => each.id !== theirs.id && each.packs > 0 && fills(each, theirs)),
  ];
  const ours = same.filter(({ visitId }) => visitId !== null);
  const prescribed = same.find((each) => each.prescribedPacks !== null)?.prescribedPacks ?? null;
  const given = packsIn(same);
  return ours.length > 0 && given > (prescribed ?? 0) ? { theirs, ours, given, prescribed } : null;
}
