import type { ReactElement } from 'react';
import { CareTab } from '../care/CareTab';
import { SchemeTab } from '../care/SchemeTab';
import { OutsideHistory } from './OutsideHistory';
import { Overview } from './Overview';
import type { PatientTabProps } from '../../components/patient/tab-props';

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
