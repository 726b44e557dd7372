import type { CalendarDate } from '../calendar';
import type { Product } from '../catalog/product';
import type { Patient, Performer, Pharmacy } from '../visit/visit';

export interface SampleScan {
  name: string;
  /** `linear` is drawn as Code 39, which Italy's Code 32 is. */
  symbology: 'datamatrix' | 'linear';
  /** What a scanner would send. */
  scan: string;
}

/** An invented person at the counter, with one thing to teach. */
export interface PracticeCase {
  id: string;
  title: Record<'it' | 'en' | 'fr' | 'nl', string>;
  patient: { id: string; family: string; given: string } & Pick<Patient, 'details'>;
  /** The prescription's number. */
  slip: string | null;
  /** The packs to hand over, one scan each. */
  packs: SampleScan[];
}

/** A country's practice data. */
export interface Practice {
  pharmacy: Pharmacy;
  pharmacist: Omit<Performer, 'id'>;
  packs: readonly Product[];
  /** Dates follow `today`, so nothing here ever expires. */
  cases(today: CalendarDate): PracticeCase[];
}
