import { z } from 'zod';
import { fail, ok, type Result } from '../result';
import { readReply, type Send, type Setback } from './exchange';
import { list, maybe, text } from './lenient';

const interactions = list(z.object({ code: z.string() }));

const statement = z.object({
  resourceType: z.literal('CapabilityStatement'),
  fhirVersion: text,
  software: maybe(z.object({ name: text })),
  rest: list(
    z.object({
      mode: z.literal('server'),
      interaction: interactions,
      operation: list(z.object({ name: z.string() })),
      resource: list(
        z.object({
          type: z.string(),
          interaction: interactions,
          conditionalCreate: maybe(z.boolean()),
          searchParam: list(z.object({ name: z.string() })),
        }),
      ),
    }),
  ),
});

/** What a server says that it can do. Where it says nothing, it is given the benefit of the doubt. */
export interface Capability {
  software: string | null;
  fhirVersion: string | null;
  transactions: boolean;
  operations: string[];
  /** Types for which it does not promise to honour `ifNoneExist`. */
  withoutConditionalCreate: string[];
  deletesDispenses: boolean;
  /** It has R5's search of requests by `group-identifier`, which an R4 server may add. */
  searchesByOrder: boolean;
}

const offers = (declared: z.infer<typeof interactions> | undefined, code: string): boolean =>
  !declared?.length || declared.some((each) => each.code === code);

/** Reads the answer to `metadata`. Only an R4 server can be fed. */
export function readCapability(reply: Awaited<ReturnType<Send>>): Result<Capability, Setback> {
  const read = readReply(reply);
  if (!read.ok) return read;
  const { status, resource } = read.value;
  const found = statement.safeParse(resource).data;
  if (!found) return fail({ cause: status === 403 ? 'login' : 'not-fhir', detail: `HTTP ${status}` });
  const { fhirVersion = null, software } = found;
  if (fhirVersion !== null && !fhirVersion.startsWith('4.0')) {
    return fail({ cause: 'not-fhir', detail: `FHIR ${fhirVersion}` });
  }
  const [rest] = found.rest;
  const types = rest?.resource ?? [];
  return ok({
    software: software?.name ?? null,
    fhirVersion,
    transactions: offers(rest?.interaction, 'transaction'),
    operations: rest?.operation.map(({ name }) => name.replace('$', '')) ?? [],
    withoutConditionalCreate: types.filter((each) => each.conditionalCreate !== true).map(({ type }) => type),
    searchesByOrder: types.some(
      ({ type, searchParam }) =>
        type === 'MedicationRequest' && searchParam.some(({ name }) => name === 'group-identifier'),
    ),
    deletesDispenses: offers(types.find(({ type }) => type === 'MedicationDispense')?.interaction, 'delete'),
  });
}
