import type { PatientProfile } from '../../../core/patient/patient-profile';
import type { Supply } from '../../../core/visit/supply';

export interface PatientTabProps {
  profile: PatientProfile;
  supplies: Supply[];
}
