import type { FhirResource, MedicationRequest, Reference } from 'fhir/r4';
import { SYSTEM } from '../../core/countries/italy/systems';
import type { Patient } from '../../core/visit/visit';
import { FHIR_JSON } from '../../core/dossier/exchange';
import { codiceFiscaleOf, doctorsRequest } from '../../core/testing/sample-visits';

// Other people's software, writing straight to a dossier.

async function call<T>(url: string, method: string, body: object, headers = {}): Promise<T> {
  const response = await fetch(url, {
    method,
    headers: { ...FHIR_JSON, prefer: 'return=representation', ...headers },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}: ${await response.text()}`);
  return (await response.json()) as T;
}

export const post = <T extends FhirResource>(baseUrl: string, resource: T, headers = {}): Promise<T> =>
  call(`${baseUrl}/${resource.resourceType}`, 'POST', resource, headers);

export const put = <T extends FhirResource>(baseUrl: string, resource: T): Promise<T> =>
  call(`${baseUrl}/${resource.resourceType}/${resource.id}`, 'PUT', resource);

export const remove = (baseUrl: string, resources: FhirResource[]): Promise<unknown> =>
  call(baseUrl, 'POST', {
    resourceType: 'Bundle',
    type: 'transaction',
    entry: resources.map(({ resourceType, id }) => ({
      request: { method: 'DELETE', url: `${resourceType}/${id}` },
    })),
  });

/** The patient as a subject, by reference and by identifier. */
export async function register(baseUrl: string, patient: Patient): Promise<Reference> {
  const identifier = [{ system: SYSTEM.codiceFiscale, value: patient.id }];
  const condition = { 'if-none-exist': `identifier=${patient.id}` };
  const { id } = await post<FhirResource>(baseUrl, { resourceType: 'Patient', identifier }, condition);
  return { reference: `Patient/${id}`, ...codiceFiscaleOf(patient) };
}

/** Two packs. */
export const prescribe = async (
  baseUrl: string,
  patient: Patient,
  nre: string,
  code: string,
): Promise<MedicationRequest> => post(baseUrl, doctorsRequest(nre, await register(baseUrl, patient), code));
