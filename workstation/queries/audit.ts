import { openEntries } from '../entries/entries';
import type { Entry } from '../entries/events';
import type { Ledger } from '../ledger/ledger';

/** The `count` entries before `beforeSeq`, newest first. */
export async function readAudit({ db, vault }: Ledger, beforeSeq: number, count: number): Promise<Entry[]> {
  const rows = await db.audit.where('seq').below(beforeSeq).reverse().limit(count).toArray();
  return (await openEntries(vault, rows)).map(({ entry }) => entry);
}
