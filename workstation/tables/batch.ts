import type { Table, Transaction } from 'dexie';
import type { Database } from './database';

/** A table's rows while entries take effect. Each is read at most once, and written once, at the end. */
class Rows<Row> {
  private readonly stored = new Map<string, Row | undefined>();
  private readonly changed = new Map<string, Row | undefined>();

  constructor(private readonly table: Table<Row, string>) {}

  /** One request for many rows, where `get` would wait for each in turn. */
  async expect(keys: string[]): Promise<void> {
    const isEmpty = keys.length > 1 && (await this.table.limit(1).primaryKeys()).length === 0;
    const rows = isEmpty ? [] : await this.table.bulkGet(keys);
    keys.forEach((key, at) => this.stored.set(key, rows[at]));
  }

  async get(key: string): Promise<Row | undefined> {
    if (this.changed.has(key)) return this.changed.get(key);
    if (!this.stored.has(key)) await this.expect([key]);
    return this.stored.get(key);
  }

  put(...rows: Row[]): void {
    const keyPath = this.table.schema.primKey.keyPath as keyof Row;
    for (const row of rows) this.changed.set(row[keyPath] as string, row);
  }

  async update(key: string, change: Partial<Row>): Promise<void> {
    const row = await this.get(key);
    if (row) this.put({ ...row, ...change });
  }

  delete(...keys: string[]): void {
    for (const key of keys) this.changed.set(key, undefined);
  }

  write(): Promise<unknown> {
    const rows = [...this.changed.values()].filter((row) => row !== undefined);
    const gone = [...this.changed.keys()].filter(
      (key) => !this.changed.get(key) && (!this.stored.has(key) || this.stored.get(key)),
    );
    return Promise.all([
      rows.length > 0 && this.table.bulkPut(rows),
      gone.length > 0 && this.table.bulkDelete(gone),
    ]);
  }
}

const TABLES = [
  'visits',
  'outbox',
  'care',
  'rechecks',
  'patients',
  'settings',
  'drafts',
  'owed',
  'reviewed',
  'outside',
] as const;

export type Batch = {
  [Name in (typeof TABLES)[number]]: Database[Name] extends Table<infer Row, string> ? Rows<Row> : never;
};

/** Runs inside the transaction. All encrypting is done before, since a transaction commits as soon as it waits for that. */
export type Effect = (batch: Batch) => unknown;

/** A visit that is confirmed and sent within the effects is written once, and never enters the outbox. */
export async function takeEffect(
  transaction: Transaction,
  effects: readonly Effect[],
  visitIds: string[],
): Promise<void> {
  // Bound to the transaction: Dexie loses sight of it after a hundred steps that do not touch the database.
  const tables = TABLES.map((name) => [name, new Rows(transaction.table<unknown, string>(name))] as const);
  const batch = Object.fromEntries(tables) as Batch;
  await Promise.all([batch.visits, batch.outbox, batch.drafts].map((rows) => rows.expect(visitIds)));
  for (const effect of effects) await effect(batch);
  await Promise.all(tables.map(([, rows]) => rows.write()));
}
