import type { Instant } from '../calendar';
import type { MedicationLine } from '../care/medication-line';
import type { CounterCatalog } from '../catalog/catalog';
import type { Setback } from '../dossier/exchange';
import type { PatientProfile } from '../patient/patient-profile';
import type { TicketTable } from '../pricing/tickets';
import type { Recall } from '../recalls/recall';
import type { Result } from '../result';
import type { Validator } from '../validation/validator';
import type { KnownPrescription } from '../visit/prescriptions';
import type { Standing } from '../visit/standing';
import type { Supply } from '../visit/supply';
import type { Patient, Pharmacy, Prescription, RuleSet, Visit } from '../visit/visit';

/** What the dossier said, and when. */
export interface Answer<T> {
  value: T;
  at: Instant;
  /** Why this is an earlier answer and not a fresh one. */
  stale: Setback | null;
}

/** What the pharmacy remembers that bears on a visit. */
export interface Background {
  profile: Omit<PatientProfile, 'patient'> | null;
  scheme: MedicationLine[];
  /** What shares the visit's patient, a prescription or a serial, newest first. */
  earlier: Supply[];
}

/** All that the counter asks of the world. The workstation answers from its store, and `banco check` from a file. */
export interface LookUps {
  catalog: CounterCatalog;
  patientOnFile(patientId: string): Promise<Patient | null>;
  backgroundOf(visit: Visit): Promise<Background>;
  /** How earlier visits left a prescription. `except` is a visit that does not count. */
  standingOf(prescriptionId: string, except: string): Promise<Standing | null>;
  /** Null tickets: the country's own. */
  settings(): Promise<{ tickets: readonly TicketTable[] | null; recalls: readonly Recall[] }>;
  rulesInForce(): Promise<{ rules: RuleSet; validator: Validator }>;
  /** The value is null when the dossier does not have it. */
  askDossier(
    prescription: Pick<Prescription, 'scheme' | 'id'>,
    patient: Patient | null,
    pharmacy: Pharmacy,
  ): Promise<Result<Answer<KnownPrescription | null>, Setback>>;
}
