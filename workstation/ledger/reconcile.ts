import type { Copies } from './copies';
import { asRestored, chain, openEntries, PAGE, type OpenEntry, type Progress } from '../entries/entries';
import { digestOf } from '../keys/vault';

/** How many entries went each way. */
export interface Reconciled {
  toDatabase: number;
  toJournal: number;
}

/** Every other table is made from the entries, and would be out of step with them if it were kept. */
const NOT_FROM_THE_LEDGER = ['marks', 'drafts', 'neighbours', 'answers'];

/** The last entry that both copies hold alike, and whether they differ after it. As a rule it reads one entry. */
async function lastInCommon(copies: Copies, upTo: number): Promise<{ seq: number; diverged: boolean }> {
  let diverged = false;
  for (let last = upTo, count = 1; last > 0; last -= count, count = Math.min(PAGE, last)) {
    const from = last - count + 1;
    const inDatabase = new Map(
      (await copies.readDatabase(from, count)).map((each) => [each.seq, each.sealed]),
    );
    for (const { seq, sealed } of (await copies.readJournal(from, count)).entries.reverse()) {
      if (inDatabase.get(seq) === sealed) return { seq, diverged };
      diverged ||= inDatabase.has(seq);
    }
  }
  return { seq: 0, diverged };
}

/**
 * The copies went separate ways, as when the data folder is put back from an older copy and used from another
 * browser. What only the database holds joins the journal, and the database starts again from there. An entry
 * that joins twice, after a crash half-way, takes effect once.
 */
async function rejoin(copies: Copies, after: number, databaseSeq: number, journalSeq: number): Promise<void> {
  const [last] = (await copies.readJournal(journalSeq, 1)).entries;
  let head = { seq: journalSeq, digest: last ? digestOf(last.sealed) : null };
  for (let from = after + 1; from <= databaseSeq; from += PAGE) {
    const orphans = await openEntries(copies.vault, await copies.readDatabase(from, PAGE));
    const entries = await chain(copies.vault, head, orphans.map(asRestored));
    const end = entries.at(-1);
    if (!end) continue;
    await copies.appendToJournal(entries);
    head = { seq: end.seq, digest: digestOf(end.sealed) };
  }
  const { db } = copies;
  await db.transaction('rw', db.tables, async () => {
    const rebuilt = db.tables.filter(({ name }) => !NOT_FROM_THE_LEDGER.includes(name));
    await Promise.all(rebuilt.map((table) => table.clear()));
    await db.setMark('head', { seq: 0, digest: null, latest: 0 });
    await db.setMark('lost', []);
  });
}

async function fillJournal(copies: Copies, from: number, to: number, progress: Progress): Promise<void> {
  for (let seq = from; seq <= to; seq += PAGE) {
    progress(seq - from, to - from + 1);
    await copies.repairJournal(await copies.readDatabase(seq, Math.min(PAGE, to - seq + 1)));
  }
}

async function fillDatabase(copies: Copies, from: number, to: number, progress: Progress): Promise<void> {
  const pageAt = async (seq: number): Promise<OpenEntry[]> =>
    seq > to ? [] : openEntries(copies.vault, (await copies.readJournal(seq, PAGE)).entries);
  let page = await pageAt(from);
  for (let seq = from; seq <= to; seq += PAGE) {
    progress(seq - from, to - from + 1);
    // The next page is read while this one is written. A failure of either waits for the other to end.
    const [next, applied] = [pageAt(seq + PAGE), copies.apply(page, Math.min(seq + PAGE - 1, to))];
    await Promise.allSettled([next, applied]);
    await applied;
    page = await next;
  }
}

/** Opening an entry of a later format throws. If a later release wrote any, it wrote the last. */
async function refuseNewerEntries(copies: Copies, inJournal: number, inDatabase: number): Promise<void> {
  const [{ entries }, stored] = await Promise.all([
    copies.readJournal(Math.max(inJournal, 1), 1),
    copies.readDatabase(inDatabase, 1),
  ]);
  await openEntries(copies.vault, [...entries, ...stored]);
}

/** Brings whichever copy is behind up to the other. Its cost follows the difference, not the ledger's length. */
export async function reconcile(copies: Copies, progress: Progress = () => undefined): Promise<Reconciled> {
  const [inJournal, { seq: inDatabase }] = await Promise.all([copies.journalLength(), copies.db.head()]);
  const [common] = await Promise.all([
    lastInCommon(copies, Math.min(inJournal, inDatabase)),
    refuseNewerEntries(copies, inJournal, inDatabase),
  ]);
  if (common.diverged) {
    await fillJournal(copies, 1, common.seq, progress);
    await rejoin(copies, common.seq, inDatabase, inJournal);
    return reconcile(copies, progress);
  }
  await fillJournal(copies, common.seq + 1, inDatabase, progress);
  await fillDatabase(copies, inDatabase + 1, inJournal, progress);
  return { toDatabase: Math.max(inJournal - inDatabase, 0), toJournal: Math.max(inDatabase - inJournal, 0) };
}
