import type { Ledger } from '../ledger/ledger';
import type { Draft } from '../../core/counter/counter-state';

/** Oldest first. One that is damaged is left where it is, and does not keep the counter from opening. */
export async function readDrafts({ db, vault }: Ledger): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const row of await db.drafts.toArray()) {
    const visit = await vault.tryUnseal(row.visit, `draft ${row.id}`);
    if (visit) drafts.push({ visit, parked: row.parked });
  }
  return drafts.sort((a, b) => Date.parse(a.visit.startedAt) - Date.parse(b.visit.startedAt));
}
