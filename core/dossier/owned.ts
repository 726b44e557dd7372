import type { Bundle, BundleEntry, FhirResource } from 'fhir/r4';
import { z } from 'zod';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import type { Receipt } from './feed';
import { list, reference } from './lenient';
import { sameContent } from './same-content';
import { referenceTo, type Held, type Server } from './server';
import { hasOwnIdentifier } from './transaction';

/** A resource that a visit may change or take back, through all of the visit's forms. */
export interface Owned {
  fullUrl: string;
  type: string;
  condition: string;
  forms: FhirResource[];
  wanted: FhirResource | undefined;
  /** Some form after its first did without it, so we may have taken it back ourselves. */
  lapsed: boolean;
  held: Held[];
}

const OWNED_TYPES = [
  'MedicationDispense',
  'Medication',
  'MedicationRequest',
  'MedicationStatement',
  'CareTeam',
];

/** The patient, the pharmacy, an exemption and a doctor's request are shared with others, and are left alone. */
const isOwned = ({ request, resource }: BundleEntry): boolean =>
  OWNED_TYPES.includes(request?.url ?? '') && hasOwnIdentifier(resource);

const reported = z.object({ resourceType: z.literal('MedicationRequest'), reportedBoolean: z.literal(true) });

/** What names a request that a Banco counter copied from a slip. Undefined for any other resource. */
export const copyIdOf = (resource: unknown): string | undefined =>
  reported.validate(resource) && hasOwnIdentifier(resource) ? resource.identifier[0]?.value : undefined;

const filling = z.object({ authorizingPrescription: list(reference) });

export const requestsFilledBy = (resource: unknown): string[] =>
  (filling.safeParse(resource).data?.authorizingPrescription ?? []).flatMap((link) => link?.reference ?? []);

/** `bundles` end with the visit as it stands. Null is a form that had nothing for the dossier. */
export async function readOwned(
  server: Server,
  bundles: (Bundle | null)[],
): Promise<Result<Owned[], Setback>> {
  const owned = new Map<string, Owned>();
  for (const bundle of bundles) {
    for (const each of owned.values()) each.wanted = undefined;
    for (const { fullUrl = '', resource, request } of bundle?.entry?.filter(isOwned) ?? []) {
      const { url: type = '', ifNoneExist: condition = '' } = request ?? {};
      const { forms = [], lapsed = false } = owned.get(fullUrl) ?? {};
      const wanted = resource as FhirResource;
      owned.set(fullUrl, { fullUrl, type, condition, forms: [...forms, wanted], wanted, lapsed, held: [] });
    }
    for (const each of owned.values()) each.lapsed ||= !each.wanted;
  }
  for (const each of owned.values()) {
    const found = await server.matches(each.type, each.condition);
    if (!found.ok) return found;
    each.held = found.value;
  }
  return ok([...owned.values()]);
}

export const isWithdrawn = (resource: Held): boolean =>
  'status' in resource && resource.status === 'entered-in-error';

/** Whether the server has the very version that the receipt names. */
export function isAsWritten({ fullUrl, held: [held] }: Owned, written: Receipt): boolean {
  const { location, version } = written.find((each) => each.fullUrl === fullUrl) ?? {};
  if (!held || !version || version !== held.meta?.versionId) return false;
  return !location || `/${location}`.endsWith(`/${referenceTo(held)}`);
}

/** As we left it: by its version, or, when a reply was lost, by its content. */
export function isUntouched(owned: Owned, written: Receipt): boolean {
  const { fullUrl, forms, lapsed, held } = owned;
  const [found] = held;
  if (lapsed && (!found || isWithdrawn(found))) return true;
  if (!found) return !written.some((each) => each.fullUrl === fullUrl);
  return isAsWritten(owned, written) || forms.some((form) => sameContent(form, found));
}
