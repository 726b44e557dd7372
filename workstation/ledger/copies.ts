import type { Host, JournalPage, SealedEntry, Workspace } from '../../core/bridge/host';
import { takeEffect } from '../tables/batch';
import type { AuditRow, Database } from '../tables/database';
import { type Head, openEntries, PAGE, sealedOnly, type OpenEntry } from '../entries/entries';
import { effectsOf, replayOf, visitIdOf, visitIdsIn } from '../tables/effects';
import type { Entry } from '../entries/events';
import { fromHost, StoreFault, valueOf } from '../store-error';
import { digestOf, type Vault } from '../keys/vault';

/** The ledger's two copies, the journal file and the database, and the plain operations on each. */
export class Copies {
  constructor(
    readonly host: Host,
    readonly workspace: Workspace,
    readonly db: Database,
    readonly vault: Vault,
  ) {}

  async journalLength(): Promise<number> {
    const { host, workspace } = this;
    let head = await host.journalHead({ workspace });
    if (!head.ok && head.error.code === 'damaged') {
      // No file says whose journal it is any more. Its entries will show that, by opening or not.
      await fromHost(host.journalRepair(this.journalCall([])));
      head = await host.journalHead({ workspace });
    }
    const { vaultId, lastSeq } = valueOf(head);
    if (vaultId !== null && vaultId !== this.vault.id) throw new StoreFault('other-vault', 'The journal');
    return lastSeq;
  }

  readJournal(fromSeq: number, count: number): Promise<JournalPage> {
    return fromHost(this.host.journalRead({ workspace: this.workspace, fromSeq, count }));
  }

  async appendToJournal(entries: readonly SealedEntry[]): Promise<void> {
    await fromHost(this.host.journalAppend(this.journalCall(entries)));
  }

  async repairJournal(entries: readonly SealedEntry[]): Promise<void> {
    if (entries.length > 0) await fromHost(this.host.journalRepair(this.journalCall(entries)));
  }

  readDatabase(fromSeq: number, count: number): Promise<SealedEntry[]> {
    return this.db.audit
      .where('seq')
      .between(fromSeq, fromSeq + count)
      .toArray();
  }

  /**
   * Takes the entries up to `lastSeq` into the database. Audit entry, record and outbox entry go in one strict
   * transaction: all are there, or none.
   */
  async apply(entries: readonly OpenEntry[], lastSeq: number): Promise<void> {
    const { db } = this;
    const effects = await effectsOf(
      this.vault,
      entries.map(({ entry }) => entry),
    );
    async function moveHead(): Promise<void> {
      const [head, lost = []] = await Promise.all([db.head(), db.mark('lost')]);
      const present = new Set(entries.map(({ seq }) => seq));
      const range = Array.from({ length: lastSeq - head.seq }, (_, at) => head.seq + at + 1);
      const missing = range.filter((seq) => !present.has(seq));
      await Promise.all([
        db.setMark('head', headAfter(head, entries, lastSeq)),
        missing.length > 0 && db.setMark('lost', [...lost, ...missing]),
      ]);
    }
    await db.transaction('rw', db.tables, async (transaction) => {
      await Promise.all([
        moveHead(),
        db.audit.bulkAdd(entries.map(auditRow)),
        takeEffect(transaction, effects, visitIdsIn(entries)),
      ]);
    });
  }

  /**
   * Puts back entries from before the head. One that was lost takes effect now, as a restored one would. Its visit is
   * replayed, since a later delivery or reversal found nothing to act on.
   */
  async takeBack(entries: readonly OpenEntry[]): Promise<void> {
    if (entries.length === 0) return;
    const { db } = this;
    const lost = (await db.mark('lost')) ?? [];
    const late = entries.filter(({ seq }) => lost.includes(seq));
    const effects = await effectsOf(
      this.vault,
      late.map(({ entry }) => ({ ...entry, restored: true })),
    );
    effects.push(...(await replayOf(this.vault, await this.historyAround(late))));
    await db.transaction('rw', db.tables, async (transaction) => {
      await db.audit.bulkPut(entries.map(auditRow));
      await db.setMark(
        'lost',
        lost.filter((seq) => !late.some((each) => each.seq === seq)),
      );
      await takeEffect(transaction, effects, visitIdsIn(late));
    });
  }

  /** Every entry about the visits that these are about. No index leads to them, so it reads the whole ledger. */
  private async historyAround(late: readonly OpenEntry[]): Promise<Entry[]> {
    const visitIds = new Set(visitIdsIn(late));
    if (visitIds.size === 0) return [];
    const isRelated = ({ entry }: OpenEntry): boolean => visitIds.has(visitIdOf(entry) ?? '');
    const history = late.filter(isRelated);
    for (let from = 1, last = (await this.db.head()).seq; from <= last; from += PAGE) {
      const page = await openEntries(this.vault, await this.readDatabase(from, PAGE));
      history.push(...page.filter(isRelated));
    }
    return history.map(({ entry }) => entry).sort((a, b) => a.seq - b.seq);
  }

  private journalCall(entries: readonly SealedEntry[]): Parameters<Host['journalAppend']>[0] {
    return { workspace: this.workspace, vaultId: this.vault.id, entries: sealedOnly(entries) };
  }
}

const auditRow = ({ seq, sealed, entry }: OpenEntry): AuditRow => ({ seq, id: entry.id, sealed });

function headAfter(head: Head, entries: readonly OpenEntry[], seq: number): Head {
  const last = entries.at(-1);
  const latest = entries.reduce((time, { entry }) => {
    if (entry.restored) return time;
    return entry.event.type === 'clock-accepted'
      ? Date.parse(entry.at)
      : Math.max(time, Date.parse(entry.at));
  }, head.latest);
  return { seq, digest: last ? digestOf(last.sealed) : head.digest, latest };
}
