import type { Instant } from '../calendar';
import type { Field } from '../visit/field';
import type { Visit, VisitRecord } from '../visit/visit';
import type { PackScan, PrescriptionPartScan, UnknownReason } from '../scanning/scan';
import { type Review, obstaclesIn } from './review';

/** What the counter has to say about the last thing that happened. */
export type Notice<Failure> =
  | { kind: 'unreadable'; reason: UnknownReason }
  | {
      kind:
        'scanned-twice' | 'too-many-lines' | 'parked' | 'parked-for-next' | 'needs-prescription' | 'no-packs';
    }
  | { kind: 'replaced'; keepingBoth: Visit }
  | { kind: 'discarded'; visit: Visit }
  | { kind: 'saved' | 'saved-before' | 'corrected'; record: VisitRecord }
  | { kind: 'not-saved' | 'failed'; error: Failure };

/** A scan that cannot be used until another scan, or a choice, completes it. */
export type Pending =
  | { kind: 'prescription-part'; part: PrescriptionPartScan }
  | { kind: 'pack-without-code'; scan: PackScan }
  | { kind: 'ambiguous'; readings: PackScan[] };

/** `kept`: the dossier could not be asked, and this is what it answered earlier. */
export type LookUp =
  { state: 'asking' | 'absent' | 'unreachable' | 'fresh' } | { state: 'kept'; at: Instant };

export interface CounterState<Failure> {
  visit: Visit;
  parked: Visit[];
  /** Of this visit, perhaps a keystroke behind. */
  review: Review | null;
  notice: Notice<Failure> | null;
  pending: Pending[];
  /** By prescription. */
  lookUps: Record<string, LookUp>;
  /** The item or line whose equivalents are shown. */
  selected: string | null;
  /** Fields whose text could not be read. */
  unreadable: Field[];
  confirming: boolean;
  draftError: Failure | null;
}

export interface Draft {
  visit: Visit;
  parked: boolean;
}

/** The field of each thing that stands between the visit and its confirmation, or null for a pending scan. */
export const obstaclesAt = ({ pending, unreadable, review }: CounterState<unknown>): (Field | null)[] => [
  ...pending.map(() => null),
  ...unreadable,
  ...(review ? obstaclesIn(review) : []),
];
