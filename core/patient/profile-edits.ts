import type { CareTeamMember } from './care-team';
import { allergyKey, type Allergy } from '../medicines/allergies/allergy';
import type { PatientDetails } from '../visit/patient-details';
import type { PatientProfile } from './patient-profile';
import type { Exemption, Patient, TherapeuticPlan } from '../visit/visit';

/** Names only what it changes, so that it can be applied to a profile that has changed meanwhile. */
export type ProfileEdit = (profile: PatientProfile) => PatientProfile;

/** With no `before` it adds, and with nothing `after` it removes. An entry is never there twice. */
function replaced<T>(list: T[], before: T | null, after: T[], keyOf: (entry: T) => string): T[] {
  const gone = new Set([...(before ? [before] : []), ...after].map(keyOf));
  const first = list.findIndex((each) => gone.has(keyOf(each)));
  const kept = list.filter((each) => !gone.has(keyOf(each)));
  const at = first < 0 ? kept.length : first;
  return [...kept.slice(0, at), ...after, ...kept.slice(at)];
}

export const replaceExemption =
  (before: Exemption | null, ...after: Exemption[]): ProfileEdit =>
  (profile) => ({ ...profile, exemptions: replaced(profile.exemptions, before, after, ({ code }) => code) });

export const replaceAllergy =
  (before: Allergy | null, ...after: Allergy[]): ProfileEdit =>
  (profile) => ({ ...profile, allergies: replaced(profile.allergies ?? [], before, after, allergyKey) });

export const replacePlan =
  (before: TherapeuticPlan | null, ...after: TherapeuticPlan[]): ProfileEdit =>
  (profile) => ({
    ...profile,
    plans: replaced(profile.plans ?? [], before, after, (plan) => plan.id ?? JSON.stringify(plan)),
  });

export const replaceMember =
  (before: CareTeamMember | null, ...after: CareTeamMember[]): ProfileEdit =>
  (profile) => ({ ...profile, careTeam: replaced(profile.careTeam ?? [], before, after, ({ id }) => id) });

export const rename =
  (name: Pick<Patient, 'family' | 'given'>): ProfileEdit =>
  (profile) => ({ ...profile, patient: { ...profile.patient, ...name } });

export const replaceDetails =
  (details: PatientDetails): ProfileEdit =>
  (profile) => ({ ...profile, patient: { ...profile.patient, details } });
