import type { OperationOutcome, Resource } from '@medplum/fhirtypes';
import type { Validator } from '../../core/validation/validator';
import type { EditionId } from '../../profiles/editions';
import { loadOtherCountries } from '../../profiles/load-edition';
import { loadValidator } from '../../profiles/load-validator';
import { Refusal } from './refusal';

/** Throws a `Refusal` for a resource that breaks R4 or a profile that it claims. */
export type ProfileCheck = (resource: Resource) => Promise<void>;

/** The definitions load at the first write, so that starting and reading do not wait for them. */
export function createProfileCheck(edition: EditionId): ProfileCheck {
  let validator: Promise<Validator> | undefined;
  return async (resource) => {
    validator ??= loadOtherCountries(edition).then((others) => loadValidator(edition, others));
    const outcome = await (await validator).validate(resource);
    if (outcome.issue.some(({ severity }) => severity === 'error' || severity === 'fatal')) {
      throw new Refusal(422, outcome as OperationOutcome);
    }
  };
}
