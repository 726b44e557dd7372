import type { CalendarDate } from '../calendar';

export interface PatientScan {
  kind: 'patient';
  /** The kind of identifier, named by the country: in Italy `cf`, `stp` or `eni`. */
  scheme: string;
  id: string;
  birthDate: CalendarDate | null;
  sex: 'female' | 'male' | null;
}

export interface PrescriptionScan {
  kind: 'prescription';
  /** In Italy `nre`, or `nrbe` for a private prescription. */
  scheme: string;
  id: string;
}

/** One of the two barcodes that together make a prescription's number. */
export interface PrescriptionPartScan {
  kind: 'prescription-part';
  part: 'head' | 'tail';
  text: string;
}

export interface PackScan {
  kind: 'pack';
  /** The national code. Null when a DataMatrix carries only a GTIN. */
  code: string | null;
  gtin: string | null;
  lot: string | null;
  expiry: CalendarDate | null;
  serial: string | null;
}

/** A DataMatrix that lost its separators and can be read in several ways, the likeliest first. */
export interface AmbiguousScan {
  kind: 'ambiguous';
  readings: PackScan[];
}

export type UnknownReason =
  /** Not shaped like any code: may be text to search for. */
  | 'not-a-code'
  | 'too-long'
  | 'patient-check'
  | 'patient-birth-date'
  | 'pack-check'
  | 'gtin-check'
  | 'bad-expiry'
  | 'bad-datamatrix'
  | 'keyboard-layout';

export interface UnknownScan {
  kind: 'unknown';
  reason: UnknownReason;
}

export type Scan =
  PatientScan | PrescriptionScan | PrescriptionPartScan | PackScan | AmbiguousScan | UnknownScan;
