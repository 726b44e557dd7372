import type { CalendarDate, Instant } from '../calendar';
import type { Dosage } from '../medicines/dosage';
import type { OffLabel } from '../visit/prescribing-terms';
import type { Performer, Prescribed } from '../visit/visit';

// These types are stored: see docs/storage.md. Null means "not known".

export const ADHERENCES = ['taking', 'not-taking', 'unknown'] as const;

export const ADHERENCE_REASONS = [
  'precaution',
  'immunity',
  'patient-objects',
  'out-of-stock',
  'allergy',
  'modified',
  'other',
] as const;

export const ORIGINS = [
  'ambulatory-request',
  'hospital-request',
  'self-medication',
  'with-request',
  'without-request',
  'pharmacist-advice',
] as const;

export const EXPOSURES = ['therapy', 'prophylaxis'] as const;

export const ROUTES = [
  'oral',
  'sublingual',
  'cutaneous',
  'transdermal',
  'inhalation',
  'nasal',
  'ocular',
  'auricular',
  'rectal',
  'vaginal',
  'subcutaneous',
  'intramuscular',
  'intravenous',
] as const;

/** One version of a line of the patient's medication scheme. A change is a new version under the same id. */
export interface MedicationLine {
  id: string;
  /** From 1. */
  version: number;
  patientId: string;
  recordedAt: Instant;
  recorder: Performer;
  registration: 'recorded' | 'entered-in-error';
  medicine: Prescribed;
  start: CalendarDate;
  end: CalendarDate | null;
  dosage: Dosage | null;
  route: (typeof ROUTES)[number] | null;
  reason: string | null;
  adherence: (typeof ADHERENCES)[number];
  adherenceReason: (typeof ADHERENCE_REASONS)[number] | null;
  origin: (typeof ORIGINS)[number] | null;
  exposure: (typeof EXPOSURES)[number] | null;
  offLabel: OffLabel | null;
  note: string | null;
}
