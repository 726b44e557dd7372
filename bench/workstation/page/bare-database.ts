import { Dexie } from 'dexie';

/** As large as a sealed record, and as hard to compress. */
const row = (): { sealed: string } => ({
  sealed: btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(2000)))),
});

/** Milliseconds for each of `count` strict commits of `size` rows, in a database with nothing else in it. */
export async function bareCommits(count: number, size: number): Promise<number[]> {
  const db = new Dexie('bench-baseline', { chromeTransactionDurability: 'strict' });
  db.version(1).stores({ rows: '++' });
  const times: number[] = [];
  while (times.length < count) {
    const rows = Array.from({ length: size }, row);
    const start = performance.now();
    await db.table('rows').bulkAdd(rows);
    times.push(performance.now() - start);
  }
  await db.delete();
  return times;
}
