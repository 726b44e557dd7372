import type { Instant } from '../calendar';
import type { Product } from '../catalog/product';
import type { Control } from '../medicines/control';
import { currentOf, versionsOf, type History } from '../visit/amendment';
import { packsIn, placementsOf, type Line, type Prescription, type VisitRecord } from '../visit/visit';

/** Packs of a medicine that the register of controlled drugs follows, handed over. */
export interface Exit {
  line: Line;
  control: Control;
  prescription: Prescription | null;
  record: VisitRecord;
  /** The register takes no erasures, so an exit that was copied there needs an opposite entry. */
  withdrawn: boolean;
}

/** One product, as the register has one to a page. */
export interface ExitPage {
  product: Product;
  control: Control;
  /** Oldest first. */
  exits: Exit[];
  /** Without those withdrawn. */
  packs: number;
}

/** What a correction changes is listed as withdrawn, and again as it stands. */
export function exitsOf(history: History, controlOf: (product: Product) => Control | null): Exit[] {
  const current = currentOf(history);
  const exits = new Map<string, Exit>();
  for (const record of versionsOf(history)) {
    for (const { line, prescription } of placementsOf(record)) {
      const control = controlOf(line.product);
      const key = [line.id, line.product.code, line.packs].join();
      if (control?.register)
        exits.set(key, { line, control, prescription, record, withdrawn: record !== current });
    }
  }
  return [...exits.values()];
}

const timeOf = ({ record }: { record: { confirmedAt: Instant } }): number => Date.parse(record.confirmedAt);

export function pagesOf(exits: readonly Exit[]): ExitPage[] {
  const byCode = new Map<string, Exit[]>();
  for (const exit of exits.toSorted((a, b) => timeOf(a) - timeOf(b)))
    byCode.set(exit.line.product.code, [...(byCode.get(exit.line.product.code) ?? []), exit]);
  return [...byCode.values()]
    .flatMap((ofOne): ExitPage[] => {
      const last = ofOne.at(-1);
      const packs = packsIn(ofOne.flatMap(({ line, withdrawn }) => (withdrawn ? [] : line)));
      return last ? [{ product: last.line.product, control: last.control, exits: ofOne, packs }] : [];
    })
    .sort(
      (a, b) => a.product.name.localeCompare(b.product.name) || a.product.code.localeCompare(b.product.code),
    );
}
