import type { Instant } from '../calendar';
import type { Performer, Visit, VisitRecord } from './visit';

/** A correction or reversal. It is stored beside the record that it amends, which stays as it was. */
export interface Amendment {
  id: string;
  visitId: string;
  at: Instant;
  performer: Performer;
  reason: string;
  /** The visit as it should have been recorded. Null: it is reversed. */
  record: VisitRecord | null;
}

export interface History {
  record: VisitRecord;
  /** Oldest first. */
  amendments: Amendment[];
}

/** Every form that the record has had, oldest first. */
export const versionsOf = ({ record, amendments }: History): VisitRecord[] => [
  record,
  ...amendments.flatMap((amendment) => amendment.record ?? []),
];

/** The record as it stands. Null once reversed. */
export function currentOf({ record, amendments }: History): VisitRecord | null {
  const last = amendments.at(-1);
  return last ? last.record : record;
}

/** Names the state that a history has reached. */
export const revisionOf = ({ record, amendments }: History): string => amendments.at(-1)?.id ?? record.id;

/** A draft from which to correct a record. Who handed over, where and when are not open to correction. */
export function correctionOf(current: VisitRecord, revision: string, id: string): Visit {
  const { confirmedAt, enteredAt, pharmacy, performer, charges, checkedWith, ...visit } = current;
  return {
    ...visit,
    corrects: {
      id,
      revision,
      reason: '',
      handOver: { confirmedAt, ...(enteredAt && { enteredAt }), pharmacy, performer },
    },
  };
}
