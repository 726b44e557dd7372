import { amendingBy, feeds } from '../mapping/amending';
import type { Country } from '../../counter/country';
import { project, SIGNING } from './bundle';
import { care } from './care';
import { nihdiIdentifier, packCodings, patientIdentifier, prescriptionIdentifier } from './identifiers';
import { medicineConcept } from './medicine';
import { readEntries } from './read-entries';
import { readPrescription } from './read-prescription';

/** Belgium's records as FHIR, and back. */
export const belgianDossier = {
  project,
  amending: amendingBy({ project, signing: SIGNING, copyStatus: 'active' }),
  care,
  feeds,
  readEntries,
  vocabulary: { medicine: medicineConcept, person: nihdiIdentifier, pharmacy: SIGNING.identify },
  packCodings,
  patientIdentifier,
  prescriptionIdentifier,
  readPrescription,
} satisfies Partial<Country>;
