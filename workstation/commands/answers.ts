import type { Instant } from '../../core/calendar';
import type { Found } from '../../core/dossier/server';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';

/** What the dossier once answered. It is a copy of somebody else's record, so it is not journalled. */
export interface KeptAnswer {
  found: Found;
  at: Instant;
}

/** A year covers the longest prescription and therapeutic plan. */
const KEPT_MS = 366 * 86_400_000;

export const keepAnswer = ({ db, vault, now }: Ledger, question: string, kept: KeptAnswer): Outcome<void> =>
  attempt(async () => {
    const key = vault.blind('question', question);
    const row = { key, time: now().getTime(), answer: await vault.seal(kept, `answer ${key}`) };
    await db.transaction('rw', db.answers, async () => {
      await db.answers
        .where('time')
        .below(row.time - KEPT_MS)
        .delete();
      await db.answers.put(row);
    });
  });

export async function keptAnswer({ db, vault }: Ledger, question: string): Promise<KeptAnswer | null> {
  const row = await db.answers.get(vault.blind('question', question));
  return row ? vault.tryUnseal(row.answer, `answer ${row.key}`) : null;
}
