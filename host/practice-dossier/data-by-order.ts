import { getReferenceString, Operator, type WithId } from '@medplum/core';
import type { Identifier, MedicationRequest, Parameters, Resource } from '@medplum/fhirtypes';
import { z } from 'zod';
import { referencesIn } from './references';
import { refusal } from './refusal';
import type { ResourceStore } from './resource-store';
import { escapeSearchValue, findMatches } from './search-filters';
import { entryOf } from './search-page';

const parametersSchema = z.object({
  resourceType: z.literal('Parameters'),
  parameter: z.array(z.looseObject({ name: z.string() })),
});

const identifierSchema = z.object({ system: z.string().optional(), value: z.string().min(1) });

function orderIdOf(body: unknown): Identifier {
  const parameter = parametersSchema.safeParse(body).data?.parameter.find(({ name }) => name === 'orderId');
  const orderId = identifierSchema.safeParse(parameter?.valueIdentifier).data;
  if (orderId) return orderId;
  throw refusal(400, 'required', '$getDataByOrder takes Parameters with "orderId" as a valueIdentifier.');
}

const searchValueOf = ({ system, value = '' }: Identifier): string =>
  (system ? [system, value] : [value]).map(escapeSearchValue).join('|');

/** A prescription's requests, what was dispensed on it so far, and all that those refer to. */
export function dataByOrder(store: ResourceStore, body: unknown, baseUrl: string): Parameters {
  const find = (type: string, code: string, value: string, operator: Operator = Operator.EQUALS) =>
    findMatches(store, type, [{ code, operator, value }])
      .sort((a, b) => a.order - b.order)
      .map(({ resource }) => resource);

  const order = searchValueOf(orderIdOf(body));
  const requests = find('MedicationRequest', 'group-identifier', order) as WithId<MedicationRequest>[];
  const found = new Set<WithId<Resource>>([
    ...requests,
    ...requests.flatMap(({ subject }) =>
      subject.identifier?.value ? find('Patient', 'identifier', searchValueOf(subject.identifier)) : [],
    ),
    ...requests.flatMap((request) => find('MedicationDispense', 'prescription', getReferenceString(request))),
    // A prescription that the guide cannot express is named by its number alone.
    ...find('MedicationDispense', 'prescription', order, Operator.IDENTIFIER),
  ]);
  // A set's iterator also visits what is added on the way.
  for (const resource of found) {
    for (const { reference } of referencesIn(resource)) {
      const target = store.resolve(reference);
      if (target) found.add(target);
    }
  }

  const entry = [...found].map((resource) => entryOf(baseUrl, resource));
  return {
    resourceType: 'Parameters',
    parameter: [
      {
        name: 'data',
        resource: { resourceType: 'Bundle', type: 'collection', ...(entry.length > 0 && { entry }) },
      },
    ],
  };
}
