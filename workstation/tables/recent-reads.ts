import type { DBCore, Middleware } from 'dexie';

/** Enough for one visit's patient, prescriptions and serials. */
const KEPT = 64;

/**
 * Answers that were read from a table, each kept until that table is next written to. The counter checks its visit
 * again at every keystroke, and would otherwise decrypt the patient's whole history each time.
 *
 * It keeps the promise, and drops it as the write is issued. IndexedDB makes a later read wait for that write, so no
 * answer outlives a commit that changes it. Dexie does not see a kept answer being read, so a live query
 * that uses one must watch the tables some other way.
 */
export class RecentReads {
  private readonly byTable = new Map<string, Map<string, Promise<unknown>>>();

  readonly middleware: Middleware<DBCore> = {
    stack: 'dbcore',
    name: 'recent-reads',
    create: (core) => ({
      ...core,
      table: (name) => {
        const table = core.table(name);
        return {
          ...table,
          mutate: (request) => {
            this.byTable.delete(name);
            return table.mutate(request);
          },
        };
      },
    }),
  };

  /** `read` must read that table alone, and callers share its answer, so none may change it. */
  of<T>(table: { name: string }, key: string, read: () => Promise<T>): Promise<T> {
    const answers = this.byTable.get(table.name) ?? new Map<string, Promise<unknown>>();
    this.byTable.set(table.name, answers);
    const known = answers.get(key) as Promise<T> | undefined;
    const answer = known ?? read();
    if (!known) answer.catch(() => answers.delete(key));
    // A map keeps its order, so the first key is the one unused for longest.
    answers.delete(key);
    answers.set(key, answer);
    const [oldest = key] = answers.keys();
    if (answers.size > KEPT) answers.delete(oldest);
    return answer;
  }
}
