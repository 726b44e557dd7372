import type { FhirResource } from 'fhir/r4';
import type { Instant } from '../../core/calendar';
import type { CareRecord } from '../../core/care/care-record';
import type { Amendment } from '../../core/visit/amendment';
import type { DossierEntry } from '../../core/dossier/entry';
import type { CancelMethod } from '../../core/dossier/withdrawal';
import type { OutsideEntry } from '../../core/medication-record/outside-history';
import type { Recall } from '../../core/recalls/recall';
import type { TicketTable } from '../../core/pricing/tickets';
import type { FieldName } from '../../core/visit/field';
import type { PatientProfile } from '../../core/patient/patient-profile';
import type { Performer, Pharmacy, RuleSet, VisitRecord } from '../../core/visit/visit';
import type { Receipt, Refusal } from '../../core/dossier/feed';

// These types are stored. Changing one needs a new format version: see docs/storage.md.

export interface Operator extends Performer {
  role: 'owner' | 'pharmacist';
  active: boolean;
  /** A keyed hash. The PIN only switches operator while the data key is open; it unwraps nothing. */
  pin: string | null;
}

export interface Preferences {
  lockAfterMinutes: number;
  /** Null: the folder beside the data. */
  backupFolder: string | null;
  backupsKept: number;
  cancelBy: CancelMethod;
}

export interface Rules {
  current: RuleSet;
  previous: RuleSet | null;
}

/** Things that are audited and change nothing in the store. */
export const ACTIVITIES = [
  'signed-in',
  'recovered',
  'passphrase-changed',
  'recovery-key-changed',
  'dossier-changed',
  'list-imported',
  'backed-up',
  'restored',
  'rebuilt',
  'record-exported',
  'lot-traced',
  'report-exported',
  'exits-listed',
  'exported',
] as const;

export type Activity = (typeof ACTIVITIES)[number];

/** What goes to the dossier: a visit, or else a line, a team or a message. */
export interface Deliverable {
  of: 'visit' | 'care';
  recordId: string;
}

/** The dossier's word on a record, as it stood at `revision`. */
export type DeliveryAnswer = Deliverable & { revision: string } &
  /** `rules`: those that a visit was sent under. */
  (
    | { type: 'delivery-sent'; receipt: Receipt; rules: RuleSet | null }
    /** `fields` names, for each issue of a visit, the field that it is about. */
    | { type: 'delivery-refused'; refusal: Refusal; fields: (FieldName | null)[] }
    /** Somebody else changed or deleted it there. */
    | { type: 'delivery-contested'; theirs: Theirs; seen: Receipt }
  );

/** What the dossier has instead: a visit's dispenses, or the resource of a line or a team. */
export interface Theirs {
  dispenses: DossierEntry[];
  resource: FhirResource | null;
}

export type DeliveryEvent =
  | DeliveryAnswer
  /** `overwrite`: versions in the dossier that a person has seen, and agreed to replace. */
  | (Deliverable & { type: 'delivery-requeued'; overwrite: Receipt | null })
  | (Deliverable & { type: 'delivery-conceded' });

export type LedgerEvent =
  /** `care`: what the visit does to the medication scheme. In one entry, neither can be stored without the other. */
  | { type: 'visit-confirmed'; record: VisitRecord; profile: PatientProfile | null; care?: CareRecord[] }
  | { type: 'visit-amended'; amendment: Amendment; profile: PatientProfile | null; care?: CareRecord[] }
  | DeliveryEvent
  | { type: 'care-saved'; care: CareRecord[]; profile: PatientProfile | null }
  | { type: 'messages-read'; careIds: string[] }
  | { type: 'clash-reviewed'; supplyId: string; prescriptionId: string | null }
  | { type: 'patient-saved'; profile: PatientProfile }
  | { type: 'history-imported'; patientId: string; entries: OutsideEntry[]; profile: PatientProfile | null }
  | { type: 'patient-viewed'; patientId: string }
  | { type: 'pharmacy-saved'; pharmacy: Pharmacy }
  | { type: 'operator-saved'; operator: Operator }
  | { type: 'preferences-saved'; preferences: Preferences }
  | { type: 'rules-saved'; rules: Rules }
  /** Null goes back to the tables that Banco comes with. */
  | { type: 'tickets-saved'; tickets: TicketTable[] | null }
  | { type: 'recall-saved'; recall: Recall }
  | { type: 'clock-accepted' }
  | { type: 'activity'; activity: Activity; detail: string };

/** Something that happened. It keeps its id when it is carried into another ledger. */
export interface Change {
  id: string;
  at: Instant;
  /** The operator's id, or null for what Banco does by itself. */
  actor: string | null;
  event: LedgerEvent;
  /** Brought in from a backup: later in the ledger, but perhaps earlier in time. */
  restored?: true;
}

/** A change at its place in the chain. The journal and the audit table hold the same sealed entries. */
export interface Entry extends Change {
  format: number;
  seq: number;
  /** SHA-256 of the sealed entry before. Null for the first. */
  previous: string | null;
}
