import type { ReactElement } from 'react';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import type { Supply } from '../../../core/visit/supply';
import { CareTab } from '../care/CareTab';
import { SchemeTab } from '../care/SchemeTab';
import { OutsideHistory } from './OutsideHistory';
import { Overview } from './Overview';

export interface PatientTabProps {
  profile: PatientProfile;
  supplies: Supply[];
}

/** In the order shown. Each is named by `patient:tabs`. */
export const PATIENT_TABS = [
  { name: 'overview', Tab: Overview },
  { name: 'scheme', Tab: SchemeTab },
  { name: 'care', Tab: CareTab },
  { name: 'outside', Tab: OutsideHistory },
] as const satisfies readonly {
  name: string;
  Tab(props: PatientTabProps): ReactElement | null;
}[];
