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
 * Packs of this item handed over before, here or elsewhere. One that both we and the dossier know of counts once,
 * and as we know it.
 */
export function givenBefore(prescriptionId: string, item: Item, earlier: readonly Supply[]): number {
  const medicine = { prescriptionId, requestId: doctorsRequestId(item), prescribed: item.prescribed };
  const onlyInDossier =
    item.original?.given.filter(({ id }) => !earlier.some((supply) => supply.id === id)) ?? [];
  return packsIn([...onlyInDossier, ...earlier.filter((supply) => fills(supply, medicine))]);
}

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
