import { getStatus, isOk, isResource, OperationOutcomeError, parseSearchRequest } from '@medplum/core';
import { makeSimpleRequest, type FhirRouter, type HttpMethod } from '@medplum/fhir-router';
import type { Resource, ResourceType } from '@medplum/fhirtypes';
import { Refusal, refusal } from './refusal';
import type { DossierRepository } from './repository';
import { searchPage } from './search-page';
import { isKept } from './search-parameters';

/** An HTTP request, or an entry of a transaction. */
export interface Interaction {
  method: string;
  /** Relative to the base. */
  url: string;
  body?: unknown;
  ifMatch?: string;
  ifNoneExist?: string;
}

export interface Answer {
  status: number;
  resource?: Resource;
}

export interface Context {
  router: FhirRouter;
  repository: DossierRepository;
  baseUrl: string;
}

export function splitUrl(url: string): { path: string; query: URLSearchParams } {
  const [path = '', ...query] = url.split('?');
  return { path, query: new URLSearchParams(query.join('?')) };
}

const queryRecord = (query: URLSearchParams): Record<string, string[]> =>
  Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));

/** Checked here because Medplum ignores If-Match on a deletion, and wherever it cannot parse it. */
function expectedVersion(ifMatch: string, id: string | undefined): string {
  const version = /^(?:W\/)?"([^"]+)"$/.exec(ifMatch)?.[1];
  if (version && id) return version;
  throw refusal(400, 'invalid', 'If-Match takes a version such as W/"1", and a URL with an id.');
}

function resourceToWrite({ method, body }: Interaction, type: string): Resource {
  if (!isResource(body) || body.resourceType !== type) {
    throw refusal(400, 'invalid', `The body must be a ${type}.`);
  }
  const { id, ...withoutId } = body;
  return method === 'POST' ? (withoutId as Resource) : body;
}

async function route(interaction: Interaction, { router, repository, baseUrl }: Context): Promise<Answer> {
  const { method, url, ifMatch, ifNoneExist } = interaction;
  const { path, query } = splitUrl(url);
  const found = router.find(method as HttpMethod, path);
  const { resourceType: type = '', id } = found?.params ?? {};
  if (!found || !isKept(type)) {
    throw refusal(
      404,
      'not-supported',
      `The dossier has no "${method} ${path}". Its "metadata" lists what it has.`,
    );
  }
  if (found.data?.interaction === 'search-type') {
    const search = parseSearchRequest(type as ResourceType, queryRecord(query));
    return { status: 200, resource: searchPage(repository.store, search, { baseUrl, query }) };
  }
  if (method === 'PATCH') throw refusal(405, 'not-supported', 'The dossier does not support PATCH.');
  if (ifMatch !== undefined && method !== 'GET') {
    repository.requireVersion(type, id ?? '', expectedVersion(ifMatch, id));
  }

  const body = method === 'POST' || method === 'PUT' ? resourceToWrite(interaction, type) : undefined;
  // Medplum cuts a condition at its first question mark, so that is escaped.
  const condition = ifNoneExist && new URLSearchParams(ifNoneExist.replace(/^[A-Za-z]*\?/, '')).toString();
  const request = {
    ...makeSimpleRequest(method as HttpMethod, path, body),
    params: found.params,
    query: queryRecord(query),
    headers: { 'if-none-exist': condition },
  };
  const [outcome, resource] = await found.handler(request, repository, router);
  if (!isOk(outcome)) throw new OperationOutcomeError(outcome);
  if (method === 'DELETE') return { status: 204 };
  const created = method === 'PUT' && resource?.meta?.versionId === '1';
  return { status: created ? 201 : getStatus(outcome), resource };
}

/** Reads, searches or writes one kind of resource. Throws a `Refusal` when the request is at fault. */
export async function interact(interaction: Interaction, context: Context): Promise<Answer> {
  try {
    return await route(interaction, context);
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof OperationOutcomeError)) throw error;
    throw new Refusal(getStatus(error.outcome), error.outcome);
  }
}
