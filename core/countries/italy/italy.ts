import { addDays } from '../../calendar';
import type { Country } from '../country';
import { amending, feeds } from './amending';
import { project } from './bundle';
import { charges } from './charges';
import { describeExemption, findExemptions } from './exemptions';
import { packCodings, patientIdentifier, prescriptionIdentifier } from './identifiers';
import { readEntries } from './read-entries';
import { readPrescription } from './read-prescription';
import { joinPrescriptionParts, readItalianScan } from './read-scan';
import { REGIONS } from './regions';

/** An SSN prescription is valid for this long, not counting the day of issue. */
const VALID_DAYS = 30;

export const italy: Country = {
  regions: REGIONS,
  readScan: readItalianScan,
  joinPrescriptionParts,
  readPersonId(text, today) {
    const scan = readItalianScan(text, today);
    return scan.kind === 'patient' && scan.scheme === 'cf' ? scan.id : null;
  },
  findExemptions,
  describeExemption,
  validUntil: ({ scheme, issuedOn, validUntil }) =>
    validUntil ?? (scheme === 'nre' && issuedOn !== null ? addDays(issuedOn, VALID_DAYS) : null),
  forbidsSubstitution: (note) => /non\s+sostituibil/i.test(note),
  charges,
  project,
  amending,
  feeds,
  readEntries,
  packCodings,
  patientIdentifier,
  prescriptionIdentifier,
  readPrescription,
};
