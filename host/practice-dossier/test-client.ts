import { randomUUID } from 'node:crypto';
import type { Bundle, BundleEntry, Medication, MedicationDispense } from '@medplum/fhirtypes';
import { SYSTEM } from '../../core/countries/italy/systems';

/** What the dossier's tests send, and how. */
export interface TestClient<Body> {
  send(
    method: string,
    path: string,
    body?: unknown,
    headers?: Record<string, string>,
  ): Promise<{ status: number; headers: Headers; body: Body }>;
  count(search: string): Promise<number | undefined>;
}

export function clientOf<Body>(baseUrl: string): TestClient<Body> {
  const send: TestClient<Body>['send'] = async (method, path, body, headers) => {
    const response = await fetch(`${baseUrl}/${path}`, {
      method,
      headers: { 'content-type': 'application/fhir+json', ...headers },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: JSON.parse(text || 'null') as Body };
  };
  return {
    send,
    count: async (search) => ((await send('GET', `${search}&_summary=count`)).body as Bundle).total,
  };
}

export const medication = (value: string, system = 'urn:test:id'): Medication => ({
  resourceType: 'Medication',
  identifier: [{ system, value }],
});

export const dispense = (value: string): MedicationDispense => ({
  resourceType: 'MedicationDispense',
  identifier: [{ system: 'urn:test:id', value }],
  status: 'completed',
  medicationCodeableConcept: { coding: [{ system: SYSTEM.aic, code: '038548032' }] },
  subject: { identifier: { system: SYSTEM.codiceFiscale, value: 'TSTPRV80A41Z999I' } },
});

export function createIfAbsent(resource: Medication | MedicationDispense): BundleEntry {
  const { system, value = '' } = resource.identifier?.[0] ?? {};
  const ifNoneExist = `identifier=${encodeURIComponent(`${system}|${value.replace(/[\\,|$]/g, '\\$&')}`)}`;
  const request = { method: 'POST', url: resource.resourceType, ifNoneExist } as const;
  return { fullUrl: `urn:uuid:${randomUUID()}`, resource, request };
}

export const transaction = (entry: object[]): Bundle => ({
  resourceType: 'Bundle',
  type: 'transaction',
  entry,
});
