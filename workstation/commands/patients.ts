import { blankProfile } from '../../core/patient/patient-profile';
import type { ProfileEdit } from '../../core/patient/profile-edits';
import type { Patient } from '../../core/visit/visit';
import type { Ledger } from '../ledger/ledger';
import { attempt, type Outcome } from '../store-error';
import { readProfile } from '../queries/patients';

/** The edit meets the profile as it is when its turn comes, so a dispense at the same moment loses nothing. */
export const editProfile = (
  ledger: Ledger,
  actor: string,
  patient: Patient,
  edit: ProfileEdit,
): Outcome<void> =>
  attempt(() =>
    ledger.write(async () => {
      const before = (await readProfile(ledger, patient.id)) ?? blankProfile(patient);
      return [ledger.change(actor, { type: 'patient-saved', profile: edit(before) })];
    }),
  );
