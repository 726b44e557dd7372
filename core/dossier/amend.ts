import type { Bundle, BundleEntry, FhirResource, Provenance, Reference } from 'fhir/r4';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import { receiptFor, SEVERAL_MATCHES, type FeedOutcome, type Receipt } from './feed';
import { feedLookingFirst } from './look-first';
import { sameContent } from './same-content';
import { referenceTo, type Held, type Server } from './server';
import { deletion, update, withdrawal, type CancelMethod } from './withdrawal';

/** A visit's corrections and reversal, as FHIR. */
export interface Amending {
  /** The transactions of the visit's earlier forms. Any of them may or may not have reached the server. */
  earlier: Bundle[];
  /** Of the visit as it stands, with the correction's Provenance. Null: nothing of it belongs in the dossier. */
  current: Bundle | null;
  /** A conditional create of the Provenance that outlives withdrawn dispenses, and tells the other counters. */
  cancellation(dispenses: Reference[]): BundleEntry<Provenance>;
}

/** Somebody else changed or deleted what this counter wrote. */
export interface Conflict {
  kind: 'conflict';
  /** The dossier's side, and the versions that it was read at. */
  resources: Held[];
  seen: Receipt;
}

/** One resource that belongs to the visit alone, through all of the visit's forms. */
interface Owned {
  fullUrl: string;
  type: string;
  condition: string;
  forms: FhirResource[];
  wanted: FhirResource | undefined;
  held: Held[];
}

/** The patient, the pharmacy, an exemption and a doctor's request are shared with others, and are left alone. */
const isOwned = ({ request }: BundleEntry): boolean =>
  ['MedicationDispense', 'Medication', 'MedicationRequest'].includes(request?.url ?? '') &&
  Boolean(request?.ifNoneExist?.startsWith('identifier='));

async function readOwned(server: Server, { earlier, current }: Amending): Promise<Result<Owned[], Setback>> {
  const owned = new Map<string, Owned>();
  for (const bundle of [...earlier, current]) {
    for (const { fullUrl = '', resource, request } of bundle?.entry?.filter(isOwned) ?? []) {
      const { url: type = '', ifNoneExist: condition = '' } = request ?? {};
      const each = owned.get(fullUrl) ?? { fullUrl, type, condition, forms: [], wanted: undefined, held: [] };
      const form = resource as FhirResource;
      each.forms.push(form);
      owned.set(fullUrl, { ...each, wanted: bundle === current ? form : undefined });
    }
  }
  for (const each of owned.values()) {
    const found = await server.matches(each.type, each.condition);
    if (!found.ok) return found;
    each.held = found.value;
  }
  return ok([...owned.values()]);
}

const isWithdrawn = (resource: Held): boolean =>
  'status' in resource && resource.status === 'entered-in-error';

/** As we left it: by its version, or, when a reply was lost, by its content. */
function isUntouched({ fullUrl, type, forms, wanted, held: [held] }: Owned, written: Receipt): boolean {
  const ours = written.find((each) => each.fullUrl === fullUrl);
  // A Medication comes and goes with its line's lot, so only a dispense can be missed.
  if (!held) return !wanted || !ours || type !== 'MedicationDispense';
  if (!wanted && isWithdrawn(held)) return true;
  return (
    (Boolean(ours?.version) && ours?.version === held.meta?.versionId) ||
    forms.some((form) => sameContent(form, held))
  );
}

/** A conditional create becomes an update when the server has the resource in another form. */
function entryFor(entry: BundleEntry, owned: Owned | undefined, written: Receipt): BundleEntry {
  const [held] = owned?.held ?? [];
  if (!owned?.wanted || !held) return entry;
  const { wanted, forms, type } = owned;
  const corrected = forms.some((form) => JSON.stringify(form) !== JSON.stringify(wanted));
  // A copy of the slip may be another counter's, or another visit's: it is replaced only to correct our own.
  const replaces =
    type === 'MedicationRequest'
      ? corrected && isUntouched(owned, written)
      : corrected || !sameContent(wanted, held);
  return replaces ? { ...update(held, wanted), fullUrl: entry.fullUrl } : entry;
}

function conflictIn(owned: Owned[], written: Receipt): Conflict | null {
  if (owned.every((each) => each.type === 'MedicationRequest' || isUntouched(each, written))) return null;
  return {
    kind: 'conflict',
    resources: owned.flatMap(({ held }) => held),
    seen: owned.flatMap(({ fullUrl, held }) => held.map((resource) => receiptFor(fullUrl, resource))),
  };
}

/** A copy of the slip goes when no dispense is left on it. */
async function unusedRequests(server: Server, owned: Owned[]): Promise<Result<Held[], Setback>> {
  const ours = new Set(owned.flatMap(({ held }) => held.map(referenceTo)));
  const unused: Held[] = [];
  for (const each of owned) {
    const [held] = each.held;
    if (!held || each.type !== 'MedicationRequest' || each.wanted) continue;
    const users = await server.matches('MedicationDispense', `prescription=${referenceTo(held)}`);
    if (!users.ok) return users;
    if (users.value.every((user) => ours.has(referenceTo(user)))) unused.push(held);
  }
  return ok(unused);
}

async function transactionFor(
  server: Server,
  amending: Amending,
  owned: Owned[],
  written: Receipt,
  method: CancelMethod,
): Promise<Result<BundleEntry[], Setback>> {
  const kept = (amending.current?.entry ?? []).map((entry) =>
    entryFor(
      entry,
      owned.find(({ fullUrl }) => fullUrl === entry.fullUrl),
      written,
    ),
  );
  const unwanted = owned
    .filter(({ wanted, type }) => !wanted && type !== 'MedicationRequest')
    .flatMap(({ held }) => held)
    .filter((each) => !isWithdrawn(each));
  const requests = await unusedRequests(server, owned);
  if (!requests.ok) return requests;
  const removal =
    method === 'delete'
      ? await deletion(server, [...unwanted, ...requests.value])
      : ok([...unwanted, ...requests.value].flatMap(withdrawal));
  if (!removal.ok) return removal;

  const cancelled = unwanted.flatMap((held): Reference[] =>
    held.resourceType === 'MedicationDispense'
      ? [
          {
            ...(method === 'entered-in-error' && { reference: referenceTo(held) }),
            type: held.resourceType,
            identifier: held.identifier?.[0],
          },
        ]
      : [],
  );
  return ok([...kept, ...removal.value, ...(cancelled.length > 0 ? [amending.cancellation(cancelled)] : [])]);
}

export interface AmendOptions {
  /** The versions that this counter last wrote, or that a person has agreed to overwrite. */
  written: Receipt;
  method: CancelMethod;
  doubts(type: string): boolean;
}

/**
 * Brings the server to the visit as it stands, from whichever of its forms the server has. It reads first and
 * writes under `If-Match`, so it can be repeated, and never overwrites somebody else's change.
 */
export async function amend(
  server: Server,
  amending: Amending,
  options: AmendOptions,
  isRetry = false,
): Promise<FeedOutcome | Conflict> {
  const { written, method, doubts } = options;
  const owned = await readOwned(server, amending);
  if (!owned.ok) return { kind: 'setback', setback: owned.error };
  if (owned.value.some(({ held }) => held.length > 1)) return SEVERAL_MATCHES;
  const conflict = conflictIn(owned.value, written);
  if (conflict) return conflict;

  const entry = await transactionFor(server, amending, owned.value, written, method);
  if (!entry.ok) return { kind: 'setback', setback: entry.error };
  const isGuidesBundle = entry.value.every(({ resource }) => resource);
  const bundle: Bundle = {
    resourceType: 'Bundle',
    type: 'transaction',
    meta: isGuidesBundle ? amending.current?.meta : undefined,
    entry: entry.value,
  };
  const outcome = await feedLookingFirst(server, bundle, doubts);

  // Servers answer a stale If-Match with 409 or with 412. Reading again tells whose change it was.
  const status =
    outcome.kind === 'refused'
      ? outcome.refusal.status
      : outcome.kind === 'setback'
        ? outcome.setback.status
        : null;
  if (status !== 409 && status !== 412) return outcome;
  if (!isRetry) return amend(server, amending, options, true);
  return outcome.kind === 'setback'
    ? { kind: 'refused', refusal: { status, issues: outcome.setback.issues ?? [] } }
    : outcome;
}
