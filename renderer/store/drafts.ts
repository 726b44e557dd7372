import { isBlank, type Visit } from '../../core/dispensing/visit';
import type { Ledger } from './ledger';
import { attempt, type Outcome } from './store-error';

export interface Draft {
  visit: Visit;
  parked: boolean;
}

/** A draft is no record, so it lives in the database alone. One that is blank, or was confirmed, is removed. */
export const saveDraft = ({ db, vault }: Ledger, { visit, parked }: Draft): Outcome<void> =>
  attempt(async () => {
    const { id } = visit;
    const sealed = await vault.seal(visit, `draft ${id}`);
    await db.transaction('rw', db.drafts, db.visits, async () => {
      const stored = await db.visits.get(id);
      const isDone = visit.corrects
        ? stored?.amendments.some((each) => each.id === visit.corrects?.id)
        : stored;
      if (isBlank(visit) || isDone) await db.drafts.delete(id);
      else await db.drafts.put({ id, parked, visit: sealed });
    });
  });

/** Oldest first. */
export async function readDrafts({ db, vault }: Ledger): Promise<Draft[]> {
  const rows = await db.drafts.toArray();
  const drafts = await Promise.all(
    rows.map(async ({ id, parked, visit }) => ({ parked, visit: await vault.unseal(visit, `draft ${id}`) })),
  );
  return drafts.sort((a, b) => Date.parse(a.visit.startedAt) - Date.parse(b.visit.startedAt));
}
