import { instantOf } from '../../core/calendar';
import type { Copies } from './copies';
import type { Database } from '../tables/database';
import { chain } from '../entries/entries';
import type { Change, LedgerEvent } from '../entries/events';
import { reconcile } from './reconcile';
import { storeErrorOf, StoreFault } from '../store-error';
import type { Vault } from '../keys/vault';

/**
 * The one way to change what is stored. A change goes to the journal and then to the database, so a failure
 * leaves either nothing or a journal entry that the database takes in later: never a record with one fragile copy.
 */
export class Ledger {
  private queue: Promise<unknown> = Promise.resolve();
  /** False after any failure, since a write that seemed to fail may have reached the journal. */
  private inStep = true;

  constructor(
    readonly copies: Copies,
    readonly now: () => Date,
  ) {}

  get db(): Database {
    return this.copies.db;
  }

  get vault(): Vault {
    return this.copies.vault;
  }

  change(actor: string | null, event: LedgerEvent): Change {
    return { id: crypto.randomUUID(), at: instantOf(this.now()), actor, event };
  }

  record(actor: string | null, ...events: LedgerEvent[]): Promise<void> {
    return this.write(() => Promise.resolve(events.map((event) => this.change(actor, event))));
  }

  /** Writes run one at a time, so what `decide` reads still holds when its changes are written. */
  write(decide: () => Promise<Change[]>): Promise<void> {
    return this.alone(async () => {
      try {
        await this.commit(decide);
      } catch (thrown) {
        if (!(thrown instanceof StoreFault) || thrown.code !== 'out-of-step') throw thrown;
        // Another window wrote to the journal, or its files went missing.
        await this.catchUp();
        await this.commit(decide);
      }
    });
  }

  /** Runs work between writes, with both copies in step. */
  alone<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      if (!this.inStep) await this.catchUp();
      return work();
    });
    // The caller hears of a failure through `result`; the queue only waits for it.
    this.queue = Promise.allSettled([result]);
    return result;
  }

  private async catchUp(): Promise<void> {
    await reconcile(this.copies);
    this.inStep = true;
  }

  private async commit(decide: () => Promise<Change[]>): Promise<void> {
    const [changes, head] = await Promise.all([decide(), this.db.head()]);
    if (changes.length === 0) return;
    const entries = await chain(this.vault, head, changes);
    this.inStep = false;
    await this.copies.appendToJournal(entries);
    try {
      await this.copies.apply(entries, head.seq + entries.length);
    } catch (thrown) {
      const { code, detail } = storeErrorOf(thrown);
      throw new StoreFault('database-behind', `${code} ${detail}`);
    }
    this.inStep = true;
  }
}
