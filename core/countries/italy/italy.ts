import { NO_SUBSTITUTION_REASONS, REGIMES } from '../../visit/visit';
import { feeds } from '../mapping/amending';
import type { Country } from '../../counter/country';
import { amending, project } from './bundle';
import { care } from './care';
import { charges } from './charges';
import { controlOf } from './controlled-drugs';
import { describeExemption, findExemptions } from './exemptions';
import { packCodings, patientIdentifier, prescriptionIdentifier, readForeignCard } from './identifiers';
import { readEntries } from './read-entries';
import { readPrescription } from './read-prescription';
import { joinPrescriptionParts, readItalianScan } from './read-scan';
import { packLimit, validUntil } from './prescription-rules';
import { REGIONS } from './regions';
import { vocabulary } from './resources';
import { TICKET_TABLES } from './ticket-tables';

export const italy: Country = {
  code: 'it',
  offers: {
    charges: true,
    exemptions: true,
    controlledDrugs: true,
    plans: true,
    foreignCard: true,
    terms: false,
    patientDetails: false,
    regimes: REGIMES,
    noSubstitutionReasons: NO_SUBSTITUTION_REASONS,
    lists: [
      'trasparenza',
      'classe-a',
      'classe-h',
      'carenze',
      'confezioni',
      'interactions',
      'interaction-classes',
    ],
    recordIds: null,
  },
  regions: REGIONS,
  readPharmacyCode: (text) => (/^\d{1,10}$/.test(text.trim()) ? text.trim() : null),
  readScan: readItalianScan,
  joinPrescriptionParts,
  readPersonId(text, today) {
    const scan = readItalianScan(text, today);
    return scan.kind === 'patient' && scan.scheme === 'cf' ? scan.id : null;
  },
  findExemptions,
  describeExemption,
  validUntil,
  strictValidity: false,
  doseComesFirst: true,
  packLimit,
  tickets: TICKET_TABLES,
  readForeignCard,
  forbidsSubstitution: (note) => /non\s+sostituibil/i.test(note),
  advisesOnSubstitution: (note) => /\bvedi\b|esclusivamente/i.test(note),
  controlOf,
  charges,
  project,
  amending,
  care,
  feeds,
  readEntries,
  vocabulary,
  naming: { namesOf: (system) => [system], namesOneRequest: () => false },
  packCodings,
  patientIdentifier,
  prescriptionIdentifier,
  readPrescription,
};
