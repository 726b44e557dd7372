import type { CareRecord } from '../../core/care/care-record';
import type { ProfileEdit } from '../../core/patient/profile-edits';
import { settingOf } from './care-setting';
import { careOf } from './care';
import type { Ledger } from '../ledger/ledger';
import { blankProfile, readProfile } from './patients';
import type { Author } from './scheme';
import { attempt, type Outcome } from '../store-error';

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
      const care: CareRecord[] = [{ kind: 'team', content, ...settingOf('team', profile.patient, pharmacy) }];
      return [ledger.change(performer.id, { type: 'care-saved', care, profile })];
    }),
  );
