import type { Bundle } from 'fhir/r5';
import type { MedicationLine } from '../care/medication-line';
import { newTerms } from '../care/scheme';
import { COUNTRIES } from '../countries/countries';
import type { History } from '../visit/amendment';
import { readDosage } from '../medicines/dosage';
import { suppliesOf } from '../visit/supply';
import { linesOf, type VisitRecord } from '../visit/visit';
import { writeMedicationRecord } from '../medication-record/write-record';
import { changeLine } from './sample-corrections';

export const LINE_ID = '7f3c2a10-51aa-4c0e-8d59-0c6e1f2b9a77';

/** The IHE record of a visit's patient, whose first pack serves a line with two versions. */
export function sampleMedicationRecord(
  visit: VisitRecord,
  { at = '2025-03-04T10:00:00+01:00', reversed = false, practice = false } = {},
): Bundle {
  const record = { ...visit, ...changeLine({ medicationLine: LINE_ID })(visit, String) };
  const { id, patient, pharmacy, performer, confirmedAt } = record;
  const [first] = linesOf(record);
  if (!patient || !first) throw new Error('A record needs a patient and a pack');
  const medicine = { kind: 'pack', product: first.product } as const;
  const begun: MedicationLine = {
    id: LINE_ID,
    version: 1,
    patientId: patient.id,
    recordedAt: '2025-02-01T09:00:00+01:00',
    recorder: performer,
    ...newTerms(medicine, '2025-02-01'),
  };
  const filled: MedicationLine = {
    ...begun,
    version: 2,
    recordedAt: confirmedAt,
    end: '2025-12-31',
    dosage: readDosage('1-0-½'),
    route: 'oral',
    reason: 'Ipertensione',
    adherence: 'taking',
    adherenceReason: 'modified',
    origin: 'ambulatory-request',
    exposure: 'therapy',
    offLabel: { reason: 'Raynaud' },
    note: 'A stomaco pieno',
  };
  const reversal = { id: 'reversal', visitId: id, at, performer, reason: 'Returned', record: null };
  const history: History = { record, amendments: reversed ? [reversal] : [] };
  const profile = {
    patient,
    exemptions: [],
    prescriber: null,
    plans: [{ id: 'PT-1', start: '2025-01-01', end: '2025-06-30', medicine, dose: 1, dailyAmount: 2 }],
    careTeam: [
      {
        id: 'nurse',
        name: 'Ines Esempio',
        personId: null,
        role: 'nurse' as const,
        start: '2025-01-01',
        end: null,
      },
    ],
  };
  return writeMedicationRecord(
    { profile, lines: [[begun, filled]], supplies: suppliesOf(history), records: reversed ? [] : [record] },
    { country: COUNTRIES[pharmacy.country], pharmacy, at, practice },
  );
}
