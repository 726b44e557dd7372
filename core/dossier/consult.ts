import type { FhirResource, Identifier } from 'fhir/r4';
import { z } from 'zod';
import { fail, ok, type Result } from '../result';
import { FHIR_JSON, readReply, type Send, type Setback } from './exchange';
import { list, text } from './lenient';
import { token } from './search-query';

const MAX_PAGES = 50;

/** HAPI repeats a search's answer for a minute, which would hide a prescription that has just arrived. */
const FRESH = { accept: FHIR_JSON.accept, 'cache-control': 'no-cache' };

const bundle = z.object({
  resourceType: z.literal('Bundle'),
  link: list(z.object({ relation: text, url: text })),
  entry: list(z.object({ resource: z.looseObject({ resourceType: z.string() }) })),
});

const parameters = z.object({ parameter: list(z.object({ name: z.literal('data'), resource: bundle })) });

const resourcesIn = (page: z.infer<typeof bundle>): FhirResource[] =>
  page.entry.map((entry) => entry.resource as unknown as FhirResource);

/** Null: the server does not offer this way of asking. */
type Answer = Result<FhirResource[] | null, Setback>;

const notOffered = (setback: Setback): boolean =>
  setback.cause === 'not-fhir' || setback.detail === 'HTTP 501' || setback.detail === 'HTTP 403';

async function byOperation(send: Send, order: Identifier): Promise<Answer> {
  const body = JSON.stringify({
    resourceType: 'Parameters',
    parameter: [{ name: 'orderId', valueIdentifier: order }],
  });
  const reply = readReply(await send({ method: 'POST', path: '$getDataByOrder', headers: FHIR_JSON, body }));
  if (!reply.ok) return notOffered(reply.error) ? ok(null) : reply;
  const { resource } = reply.value;
  const data = parameters.safeParse(resource).data?.parameter[0]?.resource ?? bundle.safeParse(resource).data;
  return ok(data ? resourcesIn(data) : null);
}

async function bySearch(send: Send, query: string): Promise<Answer> {
  const found: FhirResource[] = [];
  let path: string | undefined = query;
  for (let pages = 0; path !== undefined; pages++) {
    if (pages === MAX_PAGES) return fail({ cause: 'bad-reply', detail: `More than ${MAX_PAGES} pages` });
    const reply = readReply(await send({ method: 'GET', path, headers: FRESH }));
    if (!reply.ok) return reply.error.detail === 'HTTP 403' && pages === 0 ? ok(null) : reply;
    const page = bundle.safeParse(reply.value.resource).data;
    if (!page)
      return pages === 0 ? ok(null) : fail({ cause: 'bad-reply', detail: 'A later page is missing' });
    found.push(...resourcesIn(page));
    path = page.link.find((link) => link.relation === 'next')?.url;
  }
  return ok(found);
}

/**
 * Resources among which a prescription is, if the dossier has it. R4 has no search on `groupIdentifier`, so
 * without the guide's operation these are all of the patient's prescriptions.
 */
export async function consultByOrder(
  send: Send,
  order: Identifier,
  patient: Identifier | null,
): Promise<Result<FhirResource[], Setback>> {
  const direct = await byOperation(send, order);
  if (!direct.ok) return direct;
  if (direct.value !== null || patient === null) return ok(direct.value ?? []);

  const found = new Map<string, FhirResource>();
  // A request may name its patient by identifier, by reference or by both, and servers index them apart.
  for (const parameter of ['subject:identifier', 'patient.identifier']) {
    const answer = await bySearch(send, `MedicationRequest?${parameter}=${token(patient)}&_count=100`);
    if (!answer.ok) return answer;
    for (const resource of answer.value ?? []) found.set(`${resource.resourceType}/${resource.id}`, resource);
  }
  return ok([...found.values()]);
}
