import type { CareRecord } from '../../core/care/care-record';
import { problemOf } from '../../core/care/message';
import type { Author } from '../../core/care/new-records';
import { type Letter, messageRecord } from './care-records';
import type { Ledger } from '../ledger/ledger';
import { profileIfNew } from '../queries/patients';
import { attempt, StoreFault, type Outcome } from '../store-error';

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
