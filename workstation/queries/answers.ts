import type { Ledger } from '../ledger/ledger';
import type { KeptAnswer } from '../tables/database';

export async function keptAnswer({ db, vault }: Ledger, question: string): Promise<KeptAnswer | null> {
  const row = await db.answers.get(vault.blind('question', question));
  return row ? vault.tryUnseal(row.answer, `answer ${row.key}`) : null;
}
