import type { BundleEntry, FhirResource, MedicationRequest, Provenance } from 'fhir/r4';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import { distinct, referenceTo, type Held, type Server } from './server';
import { isOwnSystem, ownIdentifier, Transaction } from './transaction';

// Entries that change or take back what a server holds, each under the version that was read.

/** The guide cancels with DELETE; FHIR's own habit is the status. */
export const CANCEL_METHODS = ['delete', 'entered-in-error'] as const;

export type CancelMethod = (typeof CANCEL_METHODS)[number];

const ifMatchOf = ({ meta }: Held): { ifMatch?: string } =>
  meta?.versionId ? { ifMatch: `W/"${meta.versionId}"` } : {};

export function update(held: Held, content: FhirResource): BundleEntry {
  const { profile, tag } = content.meta ?? {};
  return {
    fullUrl: `urn:uuid:${Transaction.keyOf(referenceTo(held))}`,
    resource: { ...content, id: held.id, meta: profile || tag ? { profile, tag } : undefined },
    request: { method: 'PUT', url: referenceTo(held), ...ifMatchOf(held) },
  };
}

/** A Medication stays for its dispense to refer to. A request takes another identifier, so that it can be reported anew. */
export function withdrawal(held: Held): BundleEntry[] {
  const status = 'entered-in-error';
  if (held.resourceType === 'MedicationDispense') return [update(held, { ...held, status })];
  if (held.resourceType !== 'MedicationRequest') return [];
  // The prescription's own number stays, so that the copy is found if it comes back.
  const identifier = [ownIdentifier(`withdrawn-${held.id}`), ...(held.identifier?.slice(1) ?? [])];
  return [update(held, { ...held, status, identifier })];
}

/** A copy of the slip that was withdrawn counts again. */
export const reinstatement = (copy: Held, status: MedicationRequest['status']): BundleEntry[] =>
  copy.resourceType === 'MedicationRequest' ? [update(copy, { ...copy, status })] : [];

const remove = (held: Held): BundleEntry => ({
  request: { method: 'DELETE', url: referenceTo(held), ...ifMatchOf(held) },
});

/** Servers refuse to delete what is referred to, so our Provenances let go of it, and go too if nothing is left. */
export async function deletion(server: Server, resources: Held[]): Promise<Result<BundleEntry[], Setback>> {
  const going = resources.map(referenceTo);
  const provenances: Held[] = [];
  for (const target of going.filter((each) => !each.startsWith('Medication/'))) {
    const found = await server.matches('Provenance', `target=${target}`);
    if (!found.ok) return found;
    provenances.push(
      ...found.value.filter(({ meta }) => meta?.tag?.some(({ system }) => isOwnSystem(system))),
    );
  }
  const released = distinct(provenances).map((held) => {
    const provenance = held as Provenance;
    const target = provenance.target.filter(
      ({ reference }) => !going.includes(reference?.replace(/\/_history\/.*/, '') ?? ''),
    );
    return target.length > 0 ? update(held, { ...provenance, target }) : remove(held);
  });
  return ok([...released, ...resources.map(remove)]);
}
