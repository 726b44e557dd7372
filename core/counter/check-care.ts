import type { OperationOutcomeIssue } from 'fhir/r4';
import type { CareRecord } from '../care/care-record';
import { COUNTRIES } from '../countries/countries';
import { errorsIn } from '../dossier/exchange';
import type { Validator } from '../validation/validator';

/** The profiles' errors in the Bundle that a line or a message becomes. One that stays here has none. */
export const checkCare = async (
  record: CareRecord,
  validator: Validator,
): Promise<OperationOutcomeIssue[]> =>
  record.shared
    ? errorsIn(await validator.validate(COUNTRIES[record.pharmacy.country].care.project(record)))
    : [];
