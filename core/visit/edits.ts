import type { Product } from '../catalog/product';
import { proposeSubstitution } from './substitution';
import {
  packsIn,
  type Hold,
  type Item,
  type Line,
  type Override,
  type Prescribed,
  type Prescription,
  type Visit,
} from './visit';

// What a pharmacist can change in a visit by hand. Each returns a new visit.

export function editPrescription(
  visit: Visit,
  id: string,
  edit: (prescription: Prescription) => Prescription,
): Visit {
  return { ...visit, prescriptions: visit.prescriptions.map((each) => (each.id === id ? edit(each) : each)) };
}

/** What an edit leaves alone stays the same object, so that the screen need not draw it again. */
const isSame = <T>(before: T[], after: T[]): boolean =>
  before.length === after.length && before.every((each, at) => each === after[at]);

function editItems(visit: Visit, edit: (items: Item[]) => Item[]): Visit {
  const prescriptions = visit.prescriptions.map((each) => {
    const items = edit(each.items);
    return isSame(each.items, items) ? each : { ...each, items };
  });
  return { ...visit, prescriptions };
}

export const editItem = (visit: Visit, id: string, edit: (item: Item) => Item): Visit =>
  editItems(visit, (items) => items.map((item) => (item.id === id ? edit(item) : item)));

function editLines(visit: Visit, edit: (lines: Line[]) => Line[]): Visit {
  const edited = editItems(visit, (items) =>
    items.map((item) => {
      const lines = edit(item.lines);
      return isSame(item.lines, lines) ? item : { ...item, lines };
    }),
  );
  return { ...edited, overTheCounter: edit(visit.overTheCounter) };
}

export const editLine = (visit: Visit, id: string, edit: (line: Line) => Line): Visit =>
  editLines(visit, (lines) => lines.map((line) => (line.id === id ? edit(line) : line)));

export const itemsOf = (visit: Visit): Item[] => visit.prescriptions.flatMap((each) => each.items);

/** With fewer packs than were scanned, nobody knows which serials stayed, so none is kept. */
export const withPacks = (line: Line, packs: number): Line => ({
  ...line,
  packs,
  scanned: Math.min(line.scanned, packs),
  serials: packs < line.scanned ? [] : line.serials,
});

/** An item that is nothing but its pack's scan goes with its last line. Any other stays, unfilled. */
export function removeLine(visit: Visit, id: string): Visit {
  const isOnlyTheScan = ({ original, packs, hold, terms, lines }: Item): boolean =>
    original === null && packs === null && !hold && !terms && lines.length === 1 && lines[0]?.id === id;
  const rest = editItems(visit, (items) => items.filter((item) => !isOnlyTheScan(item)));
  return editLines(rest, (lines) => lines.filter((line) => line.id !== id));
}

export const removeItem = (visit: Visit, id: string): Visit =>
  editItems(visit, (items) => items.filter((item) => item.id !== id));

/** Packs that were picked by name only to say what is prescribed are not handed over; scanned ones are. Null lifts it. */
export const setHold = (visit: Visit, itemId: string, next: Hold | null): Visit =>
  editItem(visit, itemId, ({ hold, ...item }) => {
    if (!next) return item;
    const lines = hold?.visitId === visit.id ? item.lines : item.lines.filter(({ scanned }) => scanned > 0);
    return { ...item, lines, hold: next };
  });

export const removePrescription = (visit: Visit, id: string): Visit => ({
  ...visit,
  prescriptions: visit.prescriptions.filter((each) => each.id !== id),
});

/** The line as it stands against what was prescribed. A substitution already described is kept. */
export function against(prescribed: Prescribed, line: Line): Line {
  const proposed = proposeSubstitution(prescribed, line.product);
  return { ...line, substitution: proposed && line.substitution?.reason ? line.substitution : proposed };
}

export const setPrescribed = (visit: Visit, itemId: string, prescribed: Prescribed): Visit =>
  editItem(visit, itemId, (item) => ({
    ...item,
    prescribed,
    lines: item.lines.map((line) => against(prescribed, { ...line, substitution: null })),
  }));

export const unscannedLine = (id: string, product: Product, listed: boolean, packs: number): Line => ({
  id,
  product,
  listed,
  packs,
  scanned: 0,
  gtin: null,
  lot: null,
  expiry: null,
  serials: [],
  substitution: null,
});

/** Hands over a product picked from a list instead of whatever the item had. Its lot is not known yet. */
export const dispenseInstead = (
  visit: Visit,
  itemId: string,
  product: Product,
  lineId: string,
  owed: number,
): Visit =>
  editItem(visit, itemId, (item) => {
    if (item.lines.length > 0 && item.lines.every((line) => line.product.code === product.code)) return item;
    const packs = packsIn(item.lines) || Math.max(owed, 1);
    return { ...item, lines: [against(item.prescribed, unscannedLine(lineId, product, true, packs))] };
  });

/** Names or prices a pack that the catalogue lacks, wherever it appears in the visit. */
export function describeUnlisted(
  visit: Visit,
  code: string,
  facts: Partial<Pick<Product, 'name' | 'priceCents'>>,
): Visit {
  const named = (product: Product): Product => (product.code === code ? { ...product, ...facts } : product);
  const edited = editLines(visit, (lines) =>
    lines.map((line) => ({ ...line, product: named(line.product) })),
  );
  return editItems(edited, (items) =>
    items.map((item) =>
      item.prescribed.kind === 'pack' && item.original === null
        ? { ...item, prescribed: { kind: 'pack', product: named(item.prescribed.product) } }
        : item,
    ),
  );
}

export const override = (visit: Visit, entry: Override): Visit => ({
  ...visit,
  overrides: [...visit.overrides.filter((each) => each.warning !== entry.warning), entry],
});
