import type { SealedEntry } from '../../core/bridge/host';
import { openEntries, PAGE, type Progress } from '../entries/entries';
import type { Ledger } from './ledger';
import { attempt, type Outcome } from '../store-error';
import { digestOf } from '../keys/vault';

export interface Verdict {
  entries: number;
  /** Damaged in one copy, and mended from the other. */
  mended: number;
  /** Readable in neither copy. */
  lost: number[];
  /** Entries that do not follow from the one before, or that differ between the copies. */
  broken: number[];
}

const bySeq = <T extends SealedEntry>(entries: T[]): Map<number, T> =>
  new Map(entries.map((each) => [each.seq, each]));

/** Checks every entry of both copies against its seal, the other copy and the hash chain, and mends what it can. */
export function verifyLedger(
  ledger: Ledger,
  progress: Progress,
  signal?: AbortSignal,
): Outcome<Verdict | null> {
  const { copies, vault, db } = ledger;
  return attempt(async () => {
    const total = await ledger.alone(async () => (await db.head()).seq);
    const verdict: Verdict = { entries: total, mended: 0, lost: [], broken: [] };
    /** Undefined after a lost entry, when there is nothing to compare with. */
    let previous: string | null | undefined = null;

    for (let from = 1; from <= total; from += PAGE) {
      if (signal?.aborted) return null;
      progress(from - 1, total);
      const count = Math.min(PAGE, total - from + 1);
      const journal = bySeq((await copies.readJournal(from, count)).entries);
      const database = bySeq(await openEntries(vault, await copies.readDatabase(from, count)));
      const onlyInJournal = await openEntries(
        vault,
        [...journal.values()].filter(({ seq }) => !database.has(seq)),
      );
      const onlyInDatabase = [...database.values()].filter(({ seq }) => !journal.has(seq));
      await copies.repairJournal(onlyInDatabase);
      await ledger.alone(() => copies.takeBack(onlyInJournal));
      verdict.mended += onlyInDatabase.length + onlyInJournal.length;

      const sound = bySeq([...database.values(), ...onlyInJournal]);
      for (let seq = from; seq < from + count; seq++) {
        const found = sound.get(seq);
        if (!found) verdict.lost.push(seq);
        else if (previous !== undefined && found.entry.previous !== previous) verdict.broken.push(seq);
        else if ((journal.get(seq) ?? found).sealed !== found.sealed) verdict.broken.push(seq);
        previous = found && digestOf(found.sealed);
      }
    }
    // A restore puts back what is marked as lost.
    await ledger.alone(async () => {
      await db.setMark('lost', [...new Set([...((await db.mark('lost')) ?? []), ...verdict.lost])]);
    });
    return verdict;
  });
}
