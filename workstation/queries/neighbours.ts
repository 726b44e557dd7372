import { clashOf, type Clash } from '../../core/visit/balance';
import type { Supply } from '../../core/visit/supply';
import { prescriptionKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { suppliesWith } from './supplies';

export const readCursor = async ({ db }: Ledger, feed: string): Promise<string | null> =>
  (await db.mark('cursors'))?.[feed] ?? null;

export async function clashWith(
  ledger: Ledger,
  supply: Supply,
  others: Supply[] = [],
): Promise<Clash | null> {
  if (supply.prescriptionId === null) return null;
  const known = await suppliesWith(ledger, [prescriptionKey(ledger.vault, supply.prescriptionId)]);
  if (known.some(({ id, visitId }) => id === supply.id && visitId !== null)) return null;
  return clashOf(supply, [...new Map([...known, ...others].map((each) => [each.id, each])).values()]);
}

/** Prescriptions dispensed both here and at a neighbour, that nobody has looked at and no reversal has settled. */
export async function openClashes(ledger: Ledger): Promise<Clash[]> {
  const { db, vault } = ledger;
  const suspects = await db.neighbours.where('suspect').equals(1).toArray();
  const reviewed = await db.reviewed.bulkGet(suspects.map(({ id }) => id));
  const open = suspects.filter((_, at) => !reviewed[at]);
  const clashes = await Promise.all(
    open.map(async ({ id, supply }) => clashWith(ledger, await vault.unseal(supply, `supply ${id}`))),
  );
  return clashes.filter((clash) => clash !== null);
}
