import type { OperationOutcomeIssue } from 'fhir/r4';
import { COUNTRIES } from '../countries/countries';
import type { Field } from '../visit/field';
import type { VisitRecord } from '../visit/visit';
import { errorsIn } from '../dossier/exchange';
import type { Validator } from '../validation/validator';

export interface FieldIssue {
  issue: OperationOutcomeIssue;
  field: Field;
}

/** The profiles' errors in the Bundle that a record becomes. */
export async function checkRecord(
  record: VisitRecord,
  edition: string,
  validator: Validator,
): Promise<FieldIssue[]> {
  const { bundle, locate } = COUNTRIES[record.pharmacy.country].project(record, edition);
  return errorsIn(await validator.validate(bundle)).map((issue) => ({
    issue,
    field: locate(issue.expression?.[0] ?? ''),
  }));
}
