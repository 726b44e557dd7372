import type { Clash } from '../../core/visit/balance';
import { suppliesOf, type Supply } from '../../core/visit/supply';
import type { NeighbourRow } from '../tables/database';
import { lineKey, lotKey, patientKey, prescriptionKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';
import { visitsWith } from '../queries/visits';
import { readCursor, clashWith } from '../queries/neighbours';
import { resendVisit } from './outbox';

// What the pharmacy's other counters dispensed. The dossier has the originals, so none of this is journalled:
// a rebuilt database has no cursor, and pulls it all again.

/** Each with the time at which the dossier changed it. */
export interface Page {
  supplies: { supply: Supply; stamp: number }[];
  /** Dispenses that were cancelled. */
  gone: { id: string; stamp: number }[];
}

export async function saveCursor({ db }: Ledger, feed: string, cursor: string | null): Promise<void> {
  const cursors = await db.mark('cursors');
  if (cursor !== null && cursor !== cursors?.[feed])
    await db.setMark('cursors', { ...cursors, [feed]: cursor });
}

async function rowOf(
  ledger: Ledger,
  { supply, stamp }: Page['supplies'][number],
  page: Supply[],
): Promise<NeighbourRow> {
  const { vault } = ledger;
  const { id, patientId, prescriptionId, product, lot = null } = supply;
  return {
    id,
    stamp,
    keys: [
      lotKey(vault, product.code, lot),
      patientId && patientKey(vault, patientId),
      prescriptionId && prescriptionKey(vault, prescriptionId),
    ].filter((key) => key !== null),
    suspect: (await clashWith(ledger, supply, page)) ? 1 : 0,
    supply: await vault.seal(supply, `supply ${id}`),
  };
}

/** Stores a page together with its cursor, so that a crash repeats a page and never skips one. */
export async function takePage(
  ledger: Ledger,
  { supplies, gone }: Page,
  feed: string,
  cursor: string | null,
): Promise<void> {
  const { db, vault } = ledger;
  const keys = supplies.map(({ supply }) => lineKey(vault, supply.id));
  const here = await visitsWith(ledger, keys);
  const ours = new Set(here.flatMap(suppliesOf).map(({ id }) => id));
  const theirs = supplies.filter(({ supply }) => !ours.has(supply.id));
  const together = theirs.map(({ supply }) => supply);
  const rows = await Promise.all(theirs.map((each) => rowOf(ledger, each, together)));

  // An exported Bundle can arrive long after its visit was reversed. The visit is then sent once more.
  for (const visit of here) {
    const { record, state } = visit;
    const withdrawn = suppliesOf(visit).filter(({ packs, patientId }) => packs === 0 || patientId === null);
    const hasGhost = withdrawn.some(({ id }) => supplies.some(({ supply }) => supply.id === id));
    if (hasGhost && state === 'sent') await resendVisit(ledger, record.id);
  }

  if (rows.length + gone.length === 0 && cursor === (await readCursor(ledger, feed))) return;
  await db.transaction('rw', db.neighbours, 'marks', async () => {
    await db.neighbours.bulkPut(rows);
    // A cancellation is read more than once, and a later correction may have brought the dispense back.
    const known = await db.neighbours.bulkGet(gone.map(({ id }) => id));
    const cancelled = gone.filter(({ stamp }, at) => (known[at]?.stamp ?? Infinity) <= stamp);
    await db.neighbours.bulkDelete(cancelled.map(({ id }) => id));
    await saveCursor(ledger, feed, cursor);
  });
}

export const reviewClash = (ledger: Ledger, actor: string, { theirs }: Clash): Outcome<void> =>
  attempt(() =>
    ledger.record(actor, {
      type: 'clash-reviewed',
      supplyId: theirs.id,
      prescriptionId: theirs.prescriptionId,
    }),
  );
