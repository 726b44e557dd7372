import type { ProfileEdit } from '../../core/patient/profile-edits';
import type { Author } from '../../core/care/new-records';
import { careOf } from '../queries/care';
import type { Ledger } from '../ledger/ledger';
import { blankProfile } from '../../core/patient/patient-profile';
import { readProfile } from '../queries/patients';
import { attempt, type Outcome } from '../store-error';
import { teamRecord } from './care-records';

/** Changes the members in the patient's profile, and in the same entry stores the team's next version. */
export const editTeam = (
  ledger: Ledger,
  { performer, pharmacy, patient }: Author,
  edit: ProfileEdit,
): Outcome<void> =>
  attempt(() =>
    ledger.write(async () => {
      const before = (await readProfile(ledger, patient.id)) ?? blankProfile(patient);
      const profile = edit(before);
      const members = profile.careTeam ?? [];
      if (JSON.stringify(members) === JSON.stringify(before.careTeam ?? [])) return [];
      const [team] = await careOf(ledger, patient.id, 'team');
      const content = { id: team?.content.id ?? crypto.randomUUID(), members };
      const care = [teamRecord({ performer, pharmacy, patient: profile.patient }, content)];
      return [ledger.change(performer.id, { type: 'care-saved', care, profile })];
    }),
  );
