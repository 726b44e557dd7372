import type { Dexie } from 'dexie';

export const DATABASE_FORMAT = 2;

/** Add to these; never edit a released one. All the steps of an upgrade are one transaction. */
export function declareVersions(db: Dexie): void {
  db.version(1).stores({
    marks: '',
    audit: 'seq, id',
    visits: 'id, [day+time], [state+day+time], *keys',
    outbox: 'visitId, [state+attempts+seq], seq',
    rechecks: 'visitId, sentAt',
    care: 'id, [patient+kind], kind, unread',
    patients: 'key, *nameKeys',
    settings: 'key',
    drafts: 'id',
    owed: 'key, time',
    neighbours: 'id, *keys, suspect',
    reviewed: 'id',
    answers: 'key, time',
    outside: 'key, patient',
  });

  // IndexedDB cannot rename a primary key, so the outbox is emptied into another table, and made again.
  db.version(1.5)
    .stores({ outbox: null, leaving: 'recordId' })
    .upgrade(async (transaction) => {
      const rows = await transaction.table<{ visitId: string }>('outbox').toArray();
      const care = new Set(await transaction.table('care').toCollection().primaryKeys());
      const renamed = rows.map(({ visitId, ...row }) => ({
        ...row,
        of: care.has(visitId) ? 'care' : 'visit',
        recordId: visitId,
      }));
      await transaction.table('leaving').bulkAdd(renamed);
    });
  db.version(2)
    .stores({ outbox: 'recordId, [state+attempts+seq], seq', leaving: null })
    .upgrade(async (transaction) => {
      await transaction.table('outbox').bulkAdd(await transaction.table('leaving').toArray());
    });
}
