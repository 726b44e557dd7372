import { addDays, addMonths, type CalendarDate } from '../../calendar';
import type { Prescription } from '../../visit/visit';
import type { Country } from '../../counter/country';
import { belgianDossier } from './dossier';
import { naming } from './naming';
import { readBelgianScan } from './read-scan';

const VALID_MONTHS = 3;

/** Since November 2019, three months unless the prescriber states a last day: from 10 November to 9 February. */
function validUntil({ issuedOn, validUntil: stated }: Prescription): CalendarDate | null {
  if (stated !== null || issuedOn === null) return stated;
  const sameDay = addMonths(issuedOn, VALID_MONTHS);
  // Where the month is too short to have that day, its last day is still within the three months.
  return sameDay.slice(8) === issuedOn.slice(8) ? addDays(sameDay, -1) : sameDay;
}

/** Eight digits, or eleven with the qualification. The guide's own examples fit no check-digit rule, so none is applied. */
function readNihdi(text: string): string | null {
  const digits = text.replace(/[\s./-]/g, '');
  return /^\d{8}(\d{3})?$/.test(digits) ? digits : null;
}

export const belgium: Country = {
  ...belgianDossier,
  code: 'be',
  offers: {
    charges: false,
    exemptions: false,
    controlledDrugs: false,
    plans: false,
    foreignCard: false,
    terms: true,
    patientDetails: true,
    regimes: ['once'],
    noSubstitutionReasons: ['unstated'],
    lists: ['medications', 'cbip', 'sam', 'interactions', 'interaction-classes'],
    recordIds: { visit: 'SGUID', line: 'DGUID' },
  },
  naming,
  regions: [],
  readPharmacyCode: readNihdi,
  readScan: readBelgianScan,
  joinPrescriptionParts: () => null,
  readPersonId: readNihdi,
  validUntil,
  strictValidity: true,
  doseComesFirst: false,
  packLimit: () => null,
  forbidsSubstitution: () => false,
  advisesOnSubstitution: (note) => /no switch/i.test(note),
  controlOf: () => null,
  findExemptions: () => [],
  describeExemption: (code) => ({ code, meaning: { it: code, en: code } }),
  readForeignCard: () => null,
  tickets: [],
  // Banco knows no Belgian price or reimbursement rule.
  charges: () => ({ ticket: null, difference: null, fullPrice: null, total: null, parts: [] }),
};
