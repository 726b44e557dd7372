import type { Patient, Pharmacy } from '../visit/visit';
import type { CareTeam } from '../patient/care-team';
import type { MedicationLine } from './medication-line';
import type { Message } from './message';

// These types are stored: see docs/storage.md.

export interface CareContents {
  line: MedicationLine;
  team: CareTeam;
  message: Message;
}

export type CareKind = keyof CareContents;

/** One version of a line, a team or a message, with all that is needed to send it. */
export type CareRecord<K extends CareKind = CareKind> = {
  [Kind in K]: {
    kind: Kind;
    content: CareContents[Kind];
    patient: Patient;
    pharmacy: Pharmacy;
    /** Whether it is for the dossier. */
    shared: boolean;
  };
}[K];

export const isMistake = ({ kind, content }: CareRecord): boolean =>
  kind === 'line' && content.registration === 'entered-in-error';
