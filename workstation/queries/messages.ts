import { readCare, type StoredCare } from './care';
import type { Ledger } from '../ledger/ledger';

export const countUnread = ({ db }: Ledger): Promise<number> => db.care.where('unread').equals(1).count();

export async function unreadMessages(ledger: Ledger, limit: number): Promise<StoredCare<'message'>[]> {
  const ids = await ledger.db.care.where('unread').equals(1).limit(limit).primaryKeys();
  return (await readCare(ledger, ids)) as StoredCare<'message'>[];
}

export const hasMessages = async ({ db }: Ledger): Promise<boolean> =>
  (await db.care.where('kind').equals('message').limit(1).primaryKeys()).length > 0;
