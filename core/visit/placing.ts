import type { Product } from '../catalog/product';
import { needsNoPrescription } from '../catalog/supply';
import type { Likeness } from '../medicines/likeness';
import { fail, ok, type Result } from '../result';
import type { PackScan } from '../scanning/scan';
import { against, editItem, editLine, editPrescription, itemsOf, removeLine, unscannedLine } from './edits';
import { isEquivalent, isSamePack, likenessTo } from './substitution';
import { linesOf, MAX_LINES, packsIn, type Item, type Line, type Prescription, type Visit } from './visit';

// Where a scanned pack belongs in a visit.

export interface Pack extends Pick<PackScan, 'gtin' | 'lot' | 'expiry' | 'serial'> {
  product: Product;
  listed: boolean;
  /** False when picked from a list: the scan that follows is then of this same pack. */
  scanned: boolean;
}

export interface Placed {
  visit: Visit;
  lineId: string;
  /** When the pack took the place of others: the visit as it would be with both. */
  keepingBoth: Visit | null;
}

export type Destination =
  { kind: 'over-the-counter' } | { kind: 'item'; id: string } | { kind: 'prescription'; id: string };

type NewId = () => string;

export const hasRoom = (item: Item): boolean =>
  item.packs !== null && packsIn(item.lines) + packsIn(item.original?.given ?? []) < item.packs;

/** A prescription that the doctor wrote in the dossier has no medicines beyond those listed there. */
export const takesNewItems = (prescription: Prescription): boolean => prescription.dossier !== 'prescribed';

const itemFor = (line: Line, id: string): Item => ({
  id,
  prescribed: { kind: 'pack', product: line.product },
  packs: null,
  notSubstitutable: null,
  original: null,
  lines: [{ ...line, substitution: null }],
});

export function addLine(visit: Visit, line: Line, to: Destination, newId: NewId): Visit {
  switch (to.kind) {
    case 'over-the-counter':
      return { ...visit, overTheCounter: [...visit.overTheCounter, { ...line, substitution: null }] };
    case 'item':
      return editItem(visit, to.id, (item) => ({
        ...item,
        lines: [...item.lines, against(item.prescribed, line)],
      }));
    case 'prescription':
      return editPrescription(visit, to.id, (each) => ({
        ...each,
        items: [...each.items, itemFor(line, newId())],
      }));
  }
}

/** A destination that is gone, or that would go with the line, leaves the pack where it is. */
export function moveLine(visit: Visit, lineId: string, to: Destination, newId: NewId): Visit {
  const line = linesOf(visit).find((each) => each.id === lineId);
  const moved = line && addLine(removeLine(visit, lineId), line, to, newId);
  return moved && linesOf(moved).some((each) => each.id === lineId) ? moved : visit;
}

/** The item that a product would fill, the same pack before an equivalent, and one still owed before a full one. */
export function matchingItem(items: readonly Item[], product: Product): Item | undefined {
  const matches = items.filter((item) => isEquivalent(item.prescribed, product));
  const owed = matches.filter(hasRoom);
  const among = owed.length > 0 ? owed : matches;
  return among.find((item) => isSamePack(item.prescribed, product)) ?? among[0];
}

/** Closest first. */
const AKIN: readonly Likeness[] = ['same', 'akin', 'strength', 'form', 'composition'];

/**
 * The item that a pack was probably taken for, though it is no equivalent: one still owed that has its substance.
 * Beside what was prescribed the difference shows, which it would not in a sale. A pack that anybody may buy is a sale,
 * unless its substances are just those prescribed.
 */
export function akinItem(items: readonly Item[], product: Product): Item | undefined {
  const holding = items.find(({ lines }) => lines.some((line) => line.product.code === product.code));
  const owed = items.filter((item) => item.lines.length === 0 || hasRoom(item));
  const likenesses = owed.map(({ prescribed }) => likenessTo(prescribed, product));
  const closest = AKIN.find(
    (each) => likenesses.includes(each) && (each !== 'composition' || !needsNoPrescription(product)),
  );
  return holding ?? (closest && owed[likenesses.indexOf(closest)]);
}

/** The slip scanned last is the one in the pharmacist's hand, unless another prescription still owes this medicine. */
export function destinationOf(visit: Visit, product: Product): Destination {
  const current = visit.prescriptions.at(-1);
  if (!current) return { kind: 'over-the-counter' };
  const within = takesNewItems(current) ? current.items : itemsOf(visit);
  const item =
    matchingItem(itemsOf(visit).filter(hasRoom), product) ??
    matchingItem(current.items, product) ??
    matchingItem(within, product) ??
    akinItem(current.items, product) ??
    akinItem(within, product);
  if (item) return { kind: 'item', id: item.id };
  const slip = visit.prescriptions.findLast(takesNewItems);
  return slip ? { kind: 'prescription', id: slip.id } : { kind: 'over-the-counter' };
}

const withScan = (line: Line, pack: Pack): Line => ({
  ...line,
  packs: pack.scanned ? Math.max(line.packs, line.scanned + 1) : line.packs + 1,
  scanned: line.scanned + Number(pack.scanned),
  gtin: pack.gtin ?? line.gtin,
  lot: pack.lot ?? line.lot,
  expiry: pack.expiry ?? line.expiry,
  serials: pack.serial === null ? line.serials : [...line.serials, pack.serial],
});

/** A lot is never spread over packs that were scanned without it, nor the other way round. */
const takesScan = (line: Line, pack: Pack): boolean =>
  line.product.code === pack.product.code &&
  ((line.lot === pack.lot && line.expiry === pack.expiry) ||
    (pack.scanned &&
      line.scanned === 0 &&
      (line.lot === null || pack.lot === null || line.lot === pack.lot)));

const awaitsScan = (line: Line, pack: Pack): boolean =>
  pack.scanned && line.product.code === pack.product.code && line.scanned < line.packs;

function destinationHolding(visit: Visit, line: Line): Destination {
  const item = itemsOf(visit).find(({ lines }) => lines.includes(line));
  return item ? { kind: 'item', id: item.id } : { kind: 'over-the-counter' };
}

function place(visit: Visit, pack: Pack, newId: NewId): Placed {
  // A pack that is already counted, wherever it is, is not counted again by its scan.
  const awaiting = linesOf(visit).filter((line) => awaitsScan(line, pack));
  const expected = awaiting.find((line) => takesScan(line, pack)) ?? awaiting[0];
  const to = expected ? destinationHolding(visit, expected) : destinationOf(visit, pack.product);
  const item = to.kind === 'item' ? itemsOf(visit).find((each) => each.id === to.id) : undefined;
  const siblings = to.kind === 'over-the-counter' ? visit.overTheCounter : (item?.lines ?? []);
  const same =
    expected && takesScan(expected, pack) ? expected : siblings.find((line) => takesScan(line, pack));

  // The pack was counted on a line of another lot: it leaves that line.
  const counted = expected && expected !== same ? withoutOnePack(visit, expected) : visit;
  if (same) {
    return {
      visit: editLine(counted, same.id, (line) => withScan(line, pack)),
      lineId: same.id,
      keepingBoth: null,
    };
  }

  // Another lot of a substitute is handed over for the same reason.
  const substitution = siblings.find((each) => each.product.code === pack.product.code)?.substitution ?? null;
  const line = withScan({ ...unscannedLine(newId(), pack.product, pack.listed, 0), substitution }, pack);
  const added = addLine(counted, line, to, newId);
  const substitutes =
    item &&
    !hasRoom(item) &&
    siblings.length > 0 &&
    siblings.every((each) => each.product.code !== pack.product.code);
  if (!substitutes) return { visit: added, lineId: line.id, keepingBoth: null };
  const replaced = editItem(visit, item.id, (each) => ({ ...each, lines: [against(each.prescribed, line)] }));
  return { visit: replaced, lineId: line.id, keepingBoth: added };
}

const withoutOnePack = (visit: Visit, from: Line): Visit =>
  editLine(visit, from.id, (line) => ({ ...line, packs: line.packs - 1 }));

const dropEmptyLines = (visit: Visit): Visit =>
  linesOf(visit)
    .filter((line) => line.packs === 0)
    .reduce((rest, line) => removeLine(rest, line.id), visit);

/** Scanning an equivalent of a medicine that is already filled is the substitution: it takes the first one's place. */
export function addPack(
  visit: Visit,
  pack: Pack,
  newId: NewId,
): Result<Placed, 'scanned-twice' | 'too-many-lines'> {
  const seen = (line: Line): boolean =>
    line.product.code === pack.product.code && pack.serial !== null && line.serials.includes(pack.serial);
  if (linesOf(visit).some(seen)) return fail('scanned-twice');
  const placed = place(visit, pack, newId);
  const result = dropEmptyLines(placed.visit);
  const lines = linesOf(placed.keepingBoth ?? result).length;
  return lines > MAX_LINES ? fail('too-many-lines') : ok({ ...placed, visit: result });
}
