import { isBlank } from '../../core/visit/visit';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';
import type { Draft } from '../../core/counter/counter-state';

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
