import { createHash } from 'node:crypto';
import type { JournalHead, JournalPage, SealedEntry } from '../../core/bridge/host';
import { changeFile, removeDurably, writeAtomically } from '../files/durable';
import { SerialQueue } from '../files/serial-queue';
import { Refusal } from '../refusal';
import { JournalFolder, SEGMENT_SIZE, bySegment, lastSeqOf, segmentOf } from './journal-folder';
import { entryLine, headerLine, lostLine, segmentEnd, soundEntries } from './segment';
import type { SegmentEnd } from './segment';

interface Tail extends SegmentEnd, JournalHead {
  /** The newest file, and its stamp when `length` was right. */
  segment: number;
  stamp: string | null;
}

const EMPTY: Tail = { vaultId: null, lastSeq: 0, length: 0, segment: 1, stamp: null };

function checkVault(tail: Tail, vaultId: string): void {
  if (tail.vaultId !== null && tail.vaultId !== vaultId) {
    throw new Refusal('other-vault', `The journal belongs to vault ${tail.vaultId}, not ${vaultId}.`);
  }
}

/** The append-only second copy of one workspace's changes. Its calls run one at a time. */
export class Journal {
  readonly #folder: JournalFolder;
  readonly #queue = new SerialQueue();
  #tail = EMPTY;
  /** What takes back an append that is under way, or that failed and could not be taken back yet. */
  #undo: (() => Promise<void>)[] = [];

  constructor(path: string) {
    this.#folder = new JournalFolder(path);
  }

  head(): Promise<JournalHead> {
    return this.#run(async () => {
      const { vaultId, lastSeq } = await this.#loadTail();
      return { vaultId, lastSeq };
    });
  }

  append(vaultId: string, entries: SealedEntry[]): Promise<void> {
    return this.#run(async () => {
      const tail = await this.#currentTail();
      checkVault(tail, vaultId);
      if (entries.some((entry, index) => entry.seq !== tail.lastSeq + 1 + index)) {
        throw new Refusal('out-of-step', `The journal's next entry is ${tail.lastSeq + 1}.`);
      }
      try {
        this.#tail = await this.#write(tail, vaultId, entries);
        this.#undo = [];
      } catch (error) {
        // Should this fail too, the next call tries again before it does anything else.
        await this.#rollBack().catch(() => undefined);
        throw error;
      }
    });
  }

  read(fromSeq: number, count: number): Promise<JournalPage> {
    return this.#run(async () => {
      const { vaultId, lastSeq } = await this.#currentTail();
      const page: JournalPage = { entries: [], damaged: [] };
      const toSeq = Math.min(lastSeq, fromSeq + count - 1);
      for (let from = fromSeq; vaultId !== null && from <= toSeq; from = segmentOf(from) + SEGMENT_SIZE) {
        const to = Math.min(toSeq, lastSeqOf(segmentOf(from)));
        const sound = soundEntries(await this.#folder.read(segmentOf(from), vaultId), from, to);
        for (let seq = from; seq <= to; seq += 1) {
          const entry = sound.get(seq);
          if (entry) page.entries.push(entry);
          else page.damaged.push(seq);
        }
      }
      return page;
    });
  }

  /** With no entries, it still gives back its identity to a journal that has lost every header. */
  repair(vaultId: string, entries: SealedEntry[]): Promise<void> {
    return this.#run(async () => {
      checkVault(await this.#loadTail(vaultId), vaultId);
      this.#tail = EMPTY;
      if ((await this.#folder.vault([])) !== vaultId) {
        await writeAtomically(this.#folder.identityPath, headerLine(vaultId));
      }
      for (const [segment, group] of bySegment(entries)) await this.#mend(segment, vaultId, group);
    });
  }

  erase(): Promise<void> {
    return this.#run(() => removeDurably(this.#folder.path));
  }

  drain(): Promise<void> {
    return this.#queue.drain();
  }

  #run<T>(job: () => Promise<T>): Promise<T> {
    return this.#queue.run(async () => {
      await this.#rollBack();
      return job();
    });
  }

  async #rollBack(): Promise<void> {
    for (let step = this.#undo.at(-1); step; step = this.#undo.at(-1)) {
      this.#tail = EMPTY;
      await step();
      this.#undo.pop();
    }
  }

  /** Spares each append a reading of the newest file, unless something else has touched it. */
  async #currentTail(): Promise<Tail> {
    const { segment, stamp } = this.#tail;
    return stamp !== null && stamp === (await this.#folder.stampOf(segment)) ? this.#tail : this.#loadTail();
  }

  async #loadTail(presumedVault: string | null = null): Promise<Tail> {
    this.#tail = EMPTY;
    const segments = await this.#folder.segments();
    const vaultId = (await this.#folder.vault(segments)) ?? presumedVault;
    const [segment] = segments;
    // An identity with no entries, as a crash in the first append leaves it, binds the folder to no vault.
    if (segment === undefined) return EMPTY;
    if (vaultId === null) throw new Refusal('damaged', `No header in ${this.#folder.path} is readable.`);

    const stamp = await this.#folder.stampOf(segment);
    const text = await this.#folder.read(segment, vaultId);
    this.#tail = { vaultId, segment, stamp, ...segmentEnd(text, segment, lastSeqOf(segment), vaultId) };
    return this.#tail;
  }

  async #write(before: Tail, vaultId: string, entries: SealedEntry[]): Promise<Tail> {
    if (before.vaultId === null) await this.#create(this.#folder.identityPath, headerLine(vaultId));
    let { segment, length } = before;
    for (const [target, group] of bySegment(entries)) {
      const path = this.#folder.pathOf(target);
      const offset = target === segment ? length : 0;
      const text = (offset === 0 ? headerLine(vaultId) : '') + group.map(entryLine).join('');
      if (offset === 0) await this.#create(path, text);
      else await this.#extend(path, offset, text);
      [segment, length] = [target, offset + text.length];
    }
    const lastSeq = before.lastSeq + entries.length;
    return { vaultId, lastSeq, segment, length, stamp: await this.#folder.stampOf(segment) };
  }

  async #create(path: string, text: string): Promise<void> {
    this.#undo.push(() => removeDurably(path));
    await writeAtomically(path, text);
  }

  #extend(path: string, offset: number, text: string): Promise<void> {
    return changeFile(path, 'r+', async (file) => {
      this.#undo.push(() => changeFile(path, 'r+', (again) => again.truncate(offset)));
      // Drops a torn tail.
      await file.truncate(offset);
      const bytes = Buffer.from(text, 'latin1');
      for (let done = 0; done < bytes.length;) {
        done += (await file.write(bytes, done, bytes.length - done, offset + done)).bytesWritten;
      }
    });
  }

  async #mend(segment: number, vaultId: string, offered: SealedEntry[]): Promise<void> {
    const before = await this.#folder.read(segment, vaultId);
    const { lastSeq } = segmentEnd(before, segment, lastSeqOf(segment), vaultId);
    const entries = soundEntries(before, segment, lastSeqOf(segment));
    const wanted = offered.filter(({ seq }) => !entries.has(seq));
    if (wanted.length === 0) return;

    const render = (): string => {
      let text = headerLine(vaultId);
      for (let seq = segment, last = Math.max(lastSeq, ...entries.keys()); seq <= last; seq += 1) {
        const entry = entries.get(seq);
        text += entry ? entryLine(entry) : lostLine(seq);
      }
      return text;
    };
    if (before !== '' && before !== render()) await this.#keepCopy(segment, Buffer.from(before, 'latin1'));
    for (const entry of wanted) entries.set(entry.seq, entry);
    await writeAtomically(this.#folder.pathOf(segment), render());
  }

  /** Named by content: a repair that is tried twice keeps one copy, and never overwrites another. */
  #keepCopy(segment: number, bytes: Buffer): Promise<void> {
    const mark = createHash('sha256').update(bytes).digest('hex').slice(0, 16);
    return writeAtomically(this.#folder.damagedCopyPathOf(segment, mark), bytes);
  }
}
