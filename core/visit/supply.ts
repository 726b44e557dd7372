import type { Instant } from '../calendar';
import type { Product } from '../catalog/product';
import { currentOf, versionsOf, type History } from './amendment';
import type { Dosage } from '../medicines/dosage';
import { dosageOf, type Item, type Line, type Prescribed, type VisitRecord } from './visit';

/** Packs that were handed over before, at this counter or at a neighbour. */
export interface Supply {
  /** The line's id, which is also the dispense's identifier in the dossier. */
  id: string;
  /** Null at a neighbour. */
  visitId: string | null;
  at: Instant;
  by: string;
  patientId: string | null;
  prescriptionId: string | null;
  /** The id of the doctor's own request, when it is known. */
  requestId: string | null;
  prescribed: Prescribed;
  prescribedPacks: number | null;
  product: Product;
  /** Zero for a line that was reversed, or corrected away. */
  packs: number;
  serials: string[];
  lot?: string | null;
  dosage?: Dosage | null;
}

export const doctorsRequestId = ({ original }: Item): string | null =>
  original && !original.resource.reportedBoolean ? (original.resource.id ?? null) : null;

function suppliesIn(record: VisitRecord): Supply[] {
  const supply = (line: Line, prescriptionId: string | null, item: Item | null): Supply => ({
    id: line.id,
    visitId: record.id,
    at: record.confirmedAt,
    by: record.performer.name,
    patientId: record.patient?.id ?? null,
    prescriptionId,
    requestId: item && doctorsRequestId(item),
    prescribed: item?.prescribed ?? { kind: 'pack', product: line.product },
    prescribedPacks: item?.packs ?? null,
    product: line.product,
    packs: line.packs,
    serials: line.serials,
    lot: line.lot,
    dosage: dosageOf(line, item),
  });
  return [
    ...record.prescriptions.flatMap(({ id, items }) =>
      items.flatMap((item) => item.lines.map((line) => supply(line, id, item))),
    ),
    ...record.overTheCounter.map((line) => supply(line, null, null)),
  ];
}

export const withdrawn = (supply: Supply): Supply => ({ ...supply, packs: 0, serials: [] });

/** Withdrawn lines are listed too, since the dossier may not know yet that they no longer count. */
export function suppliesOf(history: History): Supply[] {
  const current = currentOf(history);
  const all = [
    ...versionsOf(history).flatMap(suppliesIn).map(withdrawn),
    ...(current ? suppliesIn(current) : []),
  ];
  return [...new Map(all.map((supply) => [supply.id, supply])).values()];
}
