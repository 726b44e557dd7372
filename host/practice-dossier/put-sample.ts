import { isDeepStrictEqual } from 'node:util';
import { Operator, type WithId } from '@medplum/core';
import type { Identifier, Resource } from '@medplum/fhirtypes';
import type { DossierRepository } from './repository';

/** Creates the sample, or brings it up to date. One that has not changed gets no new version. */
export async function put<T extends Resource & { identifier?: Identifier[] }>(
  repository: DossierRepository,
  sample: T,
): Promise<WithId<T>> {
  const { system, value } = sample.identifier?.[0] ?? {};
  const filters = [{ code: 'identifier', operator: Operator.EQUALS, value: `${system}|${value}` }];
  const stored = await repository.searchOne<T>({ resourceType: sample.resourceType, filters });
  if (!stored) return repository.createResource(sample);
  const fresh = { ...sample, id: stored.id };
  return isDeepStrictEqual({ ...stored, meta: sample.meta }, fresh)
    ? stored
    : repository.updateResource(fresh);
}
