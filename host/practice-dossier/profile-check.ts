import type { OperationOutcome, Resource } from '@medplum/fhirtypes';
import type { Validator } from '../../core/validation/validator';
import { EDITIONS_OF, type EditionId } from '../../profiles/editions';
import { loadEdition } from '../../profiles/load-edition';
import { loadValidator } from '../../profiles/load-validator';
import { Refusal } from './refusal';

/** Throws a `Refusal` for a resource that breaks R4 or a profile that it claims. */
export type ProfileCheck = (resource: Resource) => Promise<void>;

/** Countries share no canonical URL, so one validator holds `edition` and every other country's default. */
async function validatorFor(edition: EditionId): Promise<Validator> {
  const others = Object.values(EDITIONS_OF).filter((editions) => !editions.some((id) => id === edition));
  const loaded = await Promise.all(others.map(([id]) => loadEdition(id)));
  return loadValidator(
    edition,
    loaded.flatMap(({ definitions }) => definitions),
  );
}

/** The definitions load at the first write, so that starting and reading do not wait for them. */
export function createProfileCheck(edition: EditionId): ProfileCheck {
  let validator: Promise<Validator> | undefined;
  return async (resource) => {
    validator ??= validatorFor(edition);
    const outcome = await (await validator).validate(resource);
    if (outcome.issue.some(({ severity }) => severity === 'error' || severity === 'fatal')) {
      throw new Refusal(422, outcome as OperationOutcome);
    }
  };
}
