import type { Instant } from '../../core/calendar';
import { eventFromFormat1 } from '../entries/format-1';
import type { DeliveryAnswer } from '../entries/events';
import type { Vault } from '../keys/vault';
import type { DeliveryRow, SyncState } from './database';

// The dossier's answers as a record's row keeps them.

type Dated = DeliveryAnswer & { at: Instant };

export type Acceptance = Extract<Dated, { type: 'delivery-sent' }>;

export type Trouble = Exclude<Dated, Acceptance>;

export interface Delivery {
  state: SyncState;
  sent: Acceptance | null;
  trouble: Trouble | null;
}

const placeOf = (recordId: string): string => `delivery ${recordId}`;

export const sealAnswer = (vault: Vault, answer: DeliveryAnswer, at: Instant): Promise<string> =>
  vault.seal({ ...answer, at }, placeOf(answer.recordId));

export async function readDelivery(vault: Vault, row: DeliveryRow & { id: string }): Promise<Delivery> {
  // A database's upgrade has no key, so a row of format 1 is brought up to date each time that it is read.
  const open = async <T extends Dated>(sealed: string | null): Promise<T | null> =>
    sealed === null ? null : (eventFromFormat1(await vault.unseal<unknown>(sealed, placeOf(row.id))) as T);
  const [sent, trouble] = await Promise.all([open<Acceptance>(row.sent), open<Trouble>(row.trouble)]);
  return { state: row.state, sent, trouble };
}
