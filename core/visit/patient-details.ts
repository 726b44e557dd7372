import type { CalendarDate } from '../calendar';

// These types are stored: see docs/storage.md. An absent member is not known, and is not sent.

export const GENDERS = ['female', 'male', 'other', 'unknown'] as const;

export type Gender = (typeof GENDERS)[number];

export interface Address {
  street?: string;
  number?: string;
  box?: string;
  postalCode?: string;
  city?: string;
  /** ISO 3166-1, two letters. */
  country?: string;
}

export interface Telecom {
  phone?: string;
  email?: string;
}

/** Somebody to call about the patient. */
export interface Contact extends Telecom {
  name: string;
  relationship?: string;
}

/** What a pharmacy may know of a patient beyond their identifier and name. */
export interface PatientDetails extends Telecom {
  /** The name that they go by, if not the official one. */
  usualName?: string;
  birthPlace?: string;
  /** For the administration. It prevails over the sex that the identifier tells. */
  gender?: Gender;
  genderAtBirth?: Gender;
  genderIdentity?: Gender;
  /** ISO 3166-1, two letters. */
  nationality?: string;
  address?: Address;
  /** The day is null when only the death is known. */
  deceased?: { on: CalendarDate | null };
  /** BCP 47, the preferred first. */
  languages?: string[];
  contacts?: Contact[];
  generalPractitioner?: { id: string | null; name: string };
}
