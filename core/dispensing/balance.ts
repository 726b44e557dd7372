import { isSameMedicine } from './substitution';
import { packsIn, type Item, type VisitRecord } from './visit';

/** Packs of this item handed over before today's visit, here or elsewhere. One known to both sides counts once. */
export function givenBefore(prescriptionId: string, item: Item, earlier: readonly VisitRecord[]): number {
  const isThis = (other: Item): boolean =>
    other.original && item.original
      ? other.original.resource.id === item.original.resource.id
      : isSameMedicine(item.prescribed, other.prescribed);
  const here = earlier
    .flatMap((record) => record.prescriptions)
    .filter((prescription) => prescription.id === prescriptionId)
    .flatMap((prescription) => prescription.items.filter(isThis))
    .flatMap((other) => other.lines);
  const byId = new Map([...(item.original?.given ?? []), ...here].map((each) => [each.id, each]));
  return packsIn([...byId.values()]);
}
