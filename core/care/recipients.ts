import type { CalendarDate } from '../calendar';
import type { PatientProfile } from '../patient/patient-profile';
import { isServing, type CareTeamMember } from '../patient/care-team';
import type { Correspondent } from './message';

export interface Recipient {
  person: Correspondent;
  role: CareTeamMember['role'] | 'prescriber' | null;
}

export const isSamePerson = (a: Correspondent, b: Correspondent): boolean =>
  (a.personId ?? a.reference ?? a.name) === (b.personId ?? b.reference ?? b.name);

/** Whom one can write to about a patient, each once: the team, their doctor, the last prescriber, and `others`. */
export function recipientsFor(
  { careTeam = [], patient, prescriber }: PatientProfile,
  others: readonly Correspondent[],
  day: CalendarDate,
): Recipient[] {
  const doctor = patient.details?.generalPractitioner;
  const all: Recipient[] = [
    ...careTeam
      .filter((each) => isServing(each, day))
      .map(({ name, personId, role }) => ({ person: { name, personId }, role })),
    ...(doctor
      ? [
          {
            person: { name: doctor.name || null, personId: doctor.id },
            role: 'general-practitioner' as const,
          },
        ]
      : []),
    ...others.map((person) => ({ person, role: null })),
    ...(prescriber ? [{ person: { name: null, personId: prescriber }, role: 'prescriber' as const }] : []),
  ];
  return all.filter(({ person }, at) => all.findIndex((each) => isSamePerson(each.person, person)) === at);
}

/** Enough is known of them to address a message. */
export const isAddressable = ({ name, personId, reference }: Correspondent): boolean =>
  Boolean(name ?? personId ?? reference);
