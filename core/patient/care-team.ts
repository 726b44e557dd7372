import type { CalendarDate } from '../calendar';
import type { Telecom } from '../visit/patient-details';

// These types are stored: see docs/storage.md. Null means "not known".

export const CARE_ROLES = [
  'general-practitioner',
  'specialist',
  'nurse',
  'pharmacist',
  'carer',
  'other',
] as const;

/** Somebody who looks after the patient. */
export interface CareTeamMember extends Telecom {
  id: string;
  name: string;
  /** A professional's national identifier. */
  personId: string | null;
  role: (typeof CARE_ROLES)[number];
  start: CalendarDate | null;
  end: CalendarDate | null;
}

/** One version of the whole team, as it goes to the dossier. The patient's profile holds the present members. */
export interface CareTeam {
  id: string;
  members: CareTeamMember[];
}

export const isServing = ({ start, end }: CareTeamMember, day: CalendarDate): boolean =>
  (start ?? day) <= day && day <= (end ?? day);
