import { instantOf } from '../../core/calendar';
import { COUNTRIES } from '../../core/countries/countries';
import type { PatientProfile } from '../../core/patient/patient-profile';
import type { Pharmacy } from '../../core/visit/visit';
import { writeMedicationRecord } from '../../core/medication-record/write-record';
import { recordActivity } from './audit';
import { careOf } from '../queries/care';
import { patientKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { requireOwner } from './settings';
import { attempt, valueOf, type Outcome } from '../store-error';
import { neighboursWith, suppliesAmong } from '../queries/supplies';
import { visitsWith } from '../queries/visits';

/** The patient's IHE Medication Record as JSON. Outside history is others' word, and is not passed on. */
export const exportMedicationRecord = (
  ledger: Ledger,
  actor: string,
  pharmacy: Pharmacy,
  profile: PatientProfile,
): Outcome<string> =>
  attempt(async () => {
    await requireOwner(ledger, actor);
    const { id } = profile.patient;
    const keys = [patientKey(ledger.vault, id)];
    const [lines, theirs, visits] = await Promise.all([
      careOf(ledger, id, 'line'),
      neighboursWith(ledger, keys),
      visitsWith(ledger, keys),
    ]);
    const bundle = writeMedicationRecord(
      {
        profile,
        lines: lines.map(({ versions }) => versions.map(({ content }) => content)),
        supplies: suppliesAmong(visits, theirs),
        records: visits.flatMap(({ current }) => current ?? []),
      },
      {
        country: COUNTRIES[pharmacy.country],
        pharmacy,
        at: instantOf(ledger.now()),
        practice: ledger.copies.workspace === 'practice',
      },
    );
    valueOf(await recordActivity(ledger, actor, 'record-exported', id));
    return JSON.stringify(bundle, null, 2);
  });
