import type { OperationOutcomeIssue } from 'fhir/r4';
import type { Field } from '../visit/field';
import type { Projection } from '../dossier/transaction';
import { errorsIn } from '../dossier/exchange';
import type { Validator } from '../validation/validator';
import type { CareRecord } from '../care/care-record';
import type { Country } from './country';

export interface FieldIssue {
  issue: OperationOutcomeIssue;
  field: Field;
}

/** The profiles' errors in the Bundle that a record becomes. */
export async function checkRecord(
  { bundle, locate }: Projection,
  validator: Validator,
): Promise<FieldIssue[]> {
  return errorsIn(await validator.validate(bundle)).map((issue) => ({
    issue,
    field: locate(issue.expression?.[0] ?? ''),
  }));
}

/** The profiles' errors in the Bundle that a line or a message becomes. One that stays here has none. */
export const checkCare = async (
  country: Country,
  record: CareRecord,
  validator: Validator,
): Promise<OperationOutcomeIssue[]> =>
  record.shared ? errorsIn(await validator.validate(country.care.project(record))) : [];
