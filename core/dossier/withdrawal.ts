import type { BundleEntry, FhirResource, MedicationRequest, Provenance, Coding, Reference } from 'fhir/r4';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import { distinct, referenceTo, type Held, type Server } from './server';
import { isOwnSystem, ownIdentifier, Transaction } from './transaction';
import { escapeValue, token } from './search-query';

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

/** Our Provenances that point at something which is no longer there, and what that is. */
export interface Dangling {
  provenances: Held[];
  gone: string[];
}

const targetOf = ({ reference }: Reference): string => reference?.replace(/\/_history\/.*/, '') ?? '';

/**
 * A late write can add a Provenance between our read and our delete. A server without referential integrity deletes
 * its target all the same. `present` is known to be there.
 */
export async function danglingAmong(
  server: Server,
  tags: Coding[],
  present: Held[],
): Promise<Result<Dangling, Setback>> {
  const anyTag = tags.map(({ system, code }) => token({ system, value: code })).join(',');
  const found = await server.matches('Provenance', `_tag=${anyTag}`);
  if (!found.ok) return found;
  const targets = new Set(found.value.flatMap((each) => (each as Provenance).target.map(targetOf)));
  for (const known of ['', ...present.map(referenceTo)]) targets.delete(known);
  const gone: string[] = [];
  for (const target of targets) {
    const [type = '', id] = target.split('/').slice(-2);
    const there = await server.matches(type, `_id=${escapeValue(id)}`);
    if (!there.ok) return there;
    if (there.value.length === 0) gone.push(target);
  }
  const provenances = found.value.filter((each) =>
    (each as Provenance).target.some((target) => gone.includes(targetOf(target))),
  );
  return ok({ provenances, gone });
}

/** Servers refuse to delete what is referred to, so our Provenances let go of it, and go too if nothing is left. */
export async function deletion(
  server: Server,
  resources: Held[],
  dangling: Dangling,
): Promise<Result<BundleEntry[], Setback>> {
  const going = resources.map(referenceTo);
  const provenances = [...dangling.provenances];
  for (const target of going.filter((each) => !each.startsWith('Medication/'))) {
    const found = await server.matches('Provenance', `target=${target}`);
    if (!found.ok) return found;
    provenances.push(
      ...found.value.filter(({ meta }) => meta?.tag?.some(({ system }) => isOwnSystem(system))),
    );
  }
  const lost = new Set([...going, ...dangling.gone]);
  const released = distinct(provenances).map((held) => {
    const provenance = held as Provenance;
    const target = provenance.target.filter((each) => !lost.has(targetOf(each)));
    return target.length > 0 ? update(held, { ...provenance, target }) : remove(held);
  });
  return ok([...released, ...resources.map(remove)]);
}
