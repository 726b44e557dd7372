import type { Bundle, FhirResource } from 'fhir/r4';
import { inject } from 'vitest';
import type { VisitRecord } from '../../core/visit/visit';
import { FHIR_JSON, type Send } from '../../core/dossier/exchange';
import { ok } from '../../core/result';
import { productOf } from '../../core/testing/sample-visits';
import { DossierClient as HostClient } from '../../host/dossier/dossier-client';
import { DEFAULT_EDITION } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import type { Delivered } from '../../workstation/delivery/attempt';
import { prepareVisit } from '../../workstation/delivery/deliver-visit';
import { DossierClient } from '../../workstation/delivery/dossier-client';
import { hapiAt } from './hapi';

// The run's one server. Nothing empties it, so each test uses patients and prescriptions of its own.

export const hapi = hapiAt(inject('hapiUrl'));

const line = new HostClient({ baseUrl: hapi.url, login: { kind: 'none' } }, { now: () => new Date() });

/** Through the host's own transport. */
export const send: Send = async (request) => ok(await line.request(request));

const validator = await loadValidator(DEFAULT_EDITION);

export const client = new DossierClient({
  host: { dossierRequest: ({ request }) => send(request), dossierSummary: async () => ok(null) },
  workspace: 'practice',
  findProduct: async (code) => productOf(code),
  rules: async () => ({ rules: { edition: DEFAULT_EDITION, pack: null }, validator }),
  cancelBy: async () => 'delete',
});

/** As a first attempt, so that only the conditional creates stand between a repeat and a double. */
export async function attempt(record: VisitRecord): Delivered {
  const prepared = await prepareVisit(client, { record, amendments: [], written: [], unsure: false });
  return prepared.ok ? prepared.value() : prepared;
}

/** Where HAPI keeps each entry, as `Type/id`. Throws unless the visit was accepted. */
export async function deliver(record: VisitRecord): Promise<string[]> {
  const delivery = await attempt(record);
  if (!delivery.ok || delivery.value.type !== 'delivery-sent') throw new Error(JSON.stringify(delivery));
  return delivery.value.receipt.map(({ location }) => String(location));
}

/** Asks HAPI without any of Banco's code, and past its search cache. */
export async function ask<T = Bundle>(
  method: string,
  path: string,
  resource?: unknown,
  headers: Record<string, string> = { 'cache-control': 'no-cache' },
): Promise<{ status: number; body: T }> {
  const response = await fetch(URL.canParse(path) ? path : `${hapi.url}/${path}`, {
    method,
    headers: { ...FHIR_JSON, ...headers },
    body: JSON.stringify(resource),
  });
  return { status: response.status, body: (await response.json()) as T };
}

async function must<T>(...request: Parameters<typeof ask>): Promise<T> {
  const { status, body } = await ask<T>(...request);
  if (status >= 300) throw new Error(`HTTP ${status}: ${JSON.stringify(body)}`);
  return body;
}

export const create = <T extends FhirResource>(resource: T): Promise<T> =>
  must('POST', resource.resourceType, resource);

export const read = <T extends FhirResource>(location: string): Promise<T> => must('GET', location);

export const search = async <T extends FhirResource>(query: string): Promise<T[]> =>
  (await read<Bundle>(query)).entry?.map(({ resource }) => resource as T) ?? [];

const FED = [
  'Patient',
  'Location',
  'Coverage',
  'MedicationRequest',
  'Medication',
  'MedicationDispense',
  'Provenance',
];

/** How many resources the server holds, of the types that Banco writes. */
export async function resourcesHeld(): Promise<number> {
  const counts = await Promise.all(FED.map((type) => read<Bundle>(`${type}?_summary=count`)));
  return counts.reduce((sum, { total }) => sum + total!, 0);
}
