import { STATUS_CODES } from 'node:http';
import { getReferenceString } from '@medplum/core';
import type { Bundle, BundleEntry, Resource } from '@medplum/fhirtypes';
import { z } from 'zod';
import { interact, type Answer, type Context } from './interaction';
import { referencesIn } from './references';
import { Refusal, refusal } from './refusal';
import { etagOf } from './repository';

const entrySchema = z.object({
  fullUrl: z.string().optional(),
  resource: z.unknown().optional(),
  request: z.object({
    method: z.enum(['DELETE', 'POST', 'PUT', 'GET']),
    url: z.string(),
    ifMatch: z.string().optional(),
    ifNoneExist: z.string().optional(),
  }),
});

const transactionSchema = z.object({
  resourceType: z.literal('Bundle'),
  type: z.literal('transaction'),
  entry: z.array(entrySchema).default([]),
});

type Entry = z.infer<typeof entrySchema>;

function parseEntries(body: unknown): Entry[] {
  const parsed = transactionSchema.safeParse(body);
  if (!parsed.success) {
    throw refusal(400, 'invalid', `The base takes a transaction Bundle.\n${z.prettifyError(parsed.error)}`);
  }
  const fullUrls = parsed.data.entry.flatMap(({ fullUrl }) => fullUrl ?? []);
  if (new Set(fullUrls).size < fullUrls.length) throw refusal(400, 'invalid', 'Two entries share a fullUrl.');
  return parsed.data.entry;
}

async function runEntry({ request, resource }: Entry, index: number, context: Context): Promise<Answer> {
  try {
    return await interact({ ...request, body: resource }, context);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const issue = error.outcome.issue.map((found) => ({ ...found, expression: [`Bundle.entry[${index}]`] }));
    throw new Refusal(error.status, { resourceType: 'OperationOutcome', issue });
  }
}

/** A conditional reference, such as `Patient?identifier=…`, must name exactly one resource. */
async function resolveCondition(url: string, context: Context): Promise<string> {
  const { total, entry } = (await interact({ method: 'GET', url }, context)).resource as Bundle;
  const match = total === 1 && entry?.[0]?.resource;
  if (!match)
    throw refusal(412, total ? 'multiple-matches' : 'not-found', `"${url}" matches ${total} resources.`);
  return `${match.resourceType}/${match.id}`;
}

async function rewriteReferences(placed: Map<string, string>, context: Context): Promise<void> {
  for (const version of context.repository.written) {
    for (const element of referencesIn(version.resource)) {
      const url = element.reference;
      const target = /^[A-Za-z]+\?/.test(url) ? await resolveCondition(url, context) : placed.get(url);
      if (target) element.reference = target;
      else if (/^urn:(uuid|oid):/.test(url))
        throw refusal(400, 'not-found', `No entry has the fullUrl ${url}.`);
    }
    context.repository.store.reindex(version);
  }
}

export const locationOf = ({ resourceType, id, meta }: Resource): string =>
  `${resourceType}/${id}/_history/${meta?.versionId}`;

function responseEntry({ status, resource }: Answer, withResource: boolean): BundleEntry {
  const version = resource?.meta?.versionId && {
    location: locationOf(resource),
    etag: etagOf(resource.meta.versionId),
    lastModified: resource.meta.lastUpdated,
  };
  return {
    ...(withResource && resource && { resource }),
    response: { status: `${status} ${STATUS_CODES[status]}`, ...version },
  };
}

/**
 * Runs the entries in FHIR's order (https://hl7.org/fhir/R4/http.html#trules). References are rewritten after
 * the writes, so each condition sees the entries before it, and two entries with one condition make one
 * resource. Medplum's own processor is not used: it takes at most 8 entries beside a condition.
 */
export async function runTransaction(body: unknown, echo: boolean, context: Context): Promise<Bundle> {
  const entries = parseEntries(body);
  const responses: BundleEntry[] = [];
  const placed = new Map<string, string>();

  async function runAll(method: Entry['request']['method']): Promise<void> {
    for (const [index, entry] of entries.entries()) {
      if (entry.request.method !== method) continue;
      const answer = await runEntry(entry, index, context);
      const target = answer.resource && getReferenceString(answer.resource);
      if (entry.fullUrl && target) placed.set(entry.fullUrl, target);
      responses[index] = responseEntry(answer, echo || method === 'GET');
    }
  }

  for (const method of ['DELETE', 'POST', 'PUT'] as const) await runAll(method);
  const written = context.repository.written.map(({ type, id }) => `${type}/${id}`);
  if (new Set(written).size < written.length)
    throw refusal(400, 'invalid', 'Two entries write one resource.');
  await rewriteReferences(placed, context);
  await runAll('GET');
  return {
    resourceType: 'Bundle',
    type: 'transaction-response',
    ...(entries.length > 0 && { entry: responses }),
  };
}
