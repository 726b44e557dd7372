import type { CareKind, CareRecord } from '../../core/care/care-record';
import { COUNTRIES } from '../../core/countries/countries';
import type { Patient, Pharmacy } from '../../core/visit/visit';

/** What every record says of its surroundings. */
export const settingOf = (
  kind: CareKind,
  patient: Patient,
  pharmacy: Pharmacy,
): Pick<CareRecord, 'patient' | 'pharmacy' | 'shared'> => ({
  patient,
  pharmacy,
  shared: COUNTRIES[pharmacy.country].care.takes.includes(kind),
});
