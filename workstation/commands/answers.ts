import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';
import type { KeptAnswer } from '../tables/database';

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
