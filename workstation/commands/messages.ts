import { instantOf } from '../../core/calendar';
import type { CareRecord } from '../../core/care/care-record';
import { cleanText, problemOf, type Message } from '../../core/care/message';
import { settingOf } from './care-setting';
import { readCare, type StoredCare } from './care';
import type { Ledger } from '../ledger/ledger';
import { profileIfNew } from './patients';
import type { Author } from './scheme';
import { attempt, StoreFault, type Outcome } from '../store-error';

export type Letter = Omit<Message, 'at' | 'from' | 'received'>;

export function messageRecord(
  ledger: Ledger,
  { performer, pharmacy, patient }: Author,
  letter: Letter,
): CareRecord<'message'> {
  const from = { name: performer.name, personId: performer.personId };
  const content = {
    ...letter,
    text: cleanText(letter.text),
    at: instantOf(ledger.now()),
    from,
    received: null,
  };
  return { kind: 'message', content, ...settingOf('message', patient, pharmacy) };
}

/** A letter has its id before it is sent, so sending it twice stores it once. */
export const sendMessage = (ledger: Ledger, author: Author, letter: Letter): Outcome<void> =>
  attempt(() =>
    ledger.write(async () => {
      const problem = problemOf(letter);
      if (problem) throw new StoreFault('bad-request', problem);
      if (await ledger.db.care.get(letter.id)) return [];
      const care = [messageRecord(ledger, author, letter)];
      const profile = await profileIfNew(ledger, author.patient);
      return [ledger.change(author.performer.id, { type: 'care-saved', care, profile })];
    }),
  );

/** The dossier shows a message more than once. It is kept the first time. */
export const receiveMessage = (ledger: Ledger, record: CareRecord<'message'>): Promise<void> =>
  ledger.write(async () =>
    (await ledger.db.care.get(record.content.id))
      ? []
      : [ledger.change(null, { type: 'care-saved', care: [record], profile: null })],
  );

export const markRead = (ledger: Ledger, actor: string, careIds: string[]): Outcome<void> =>
  attempt(() => ledger.record(actor, { type: 'messages-read', careIds }));

export const countUnread = ({ db }: Ledger): Promise<number> => db.care.where('unread').equals(1).count();

export async function unreadMessages(ledger: Ledger, limit: number): Promise<StoredCare<'message'>[]> {
  const ids = await ledger.db.care.where('unread').equals(1).limit(limit).primaryKeys();
  return (await readCare(ledger, ids)) as StoredCare<'message'>[];
}

export const hasMessages = async ({ db }: Ledger): Promise<boolean> =>
  (await db.care.where('kind').equals('message').limit(1).primaryKeys()).length > 0;
