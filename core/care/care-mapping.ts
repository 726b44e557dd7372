import type { Bundle, Identifier } from 'fhir/r4';
import type { Pharmacy } from '../visit/visit';
import type { CareKind, CareRecord } from './care-record';

/** How a country's dossier takes lines, teams and messages. */
export interface CareMapping {
  /** What it has a place for. The rest stays in the pharmacy. */
  takes: readonly CareKind[];
  /** One idempotent transaction, whose last entry is the record's own resource. */
  project(record: CareRecord): Bundle;
  /** What answers are addressed to. */
  pharmacyIdentifier(pharmacy: Pharmacy): Identifier;
}
