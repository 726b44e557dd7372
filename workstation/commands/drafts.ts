import { isBlank, type Visit } from '../../core/visit/visit';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';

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

/** Oldest first. One that is damaged is left where it is, and does not keep the counter from opening. */
export async function readDrafts({ db, vault }: Ledger): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const row of await db.drafts.toArray()) {
    const visit = await vault.tryUnseal(row.visit, `draft ${row.id}`);
    if (visit) drafts.push({ visit, parked: row.parked });
  }
  return drafts.sort((a, b) => Date.parse(a.visit.startedAt) - Date.parse(b.visit.startedAt));
}
