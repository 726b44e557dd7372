import type { Bundle, BundleEntry, MedicationDispense, MedicationRequest, Provenance } from 'fhir/r4';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import { receiptFor, SEVERAL_MATCHES, type FeedOutcome, type Receipt } from './feed';
import { feedLookingFirst, type Doubts } from './look-first';
import { isAsWritten, isUntouched, isWithdrawn, readOwned, requestsFilledBy, type Owned } from './owned';
import { sameContent } from './same-content';
import { distinct, referenceTo, type Held, type Server } from './server';
import { deletion, reinstatement, update, withdrawal, type CancelMethod, danglingAmong } from './withdrawal';
import { ownTag } from './transaction';

/** A visit's corrections and reversal, as FHIR. */
export interface Amending {
  /** The transactions of the visit's earlier forms. Any of them may or may not have reached the server. */
  earlier: (Bundle | null)[];
  /** Of the visit as it stands, with the correction's Provenance. Null: nothing of it belongs in the dossier. */
  current: Bundle | null;
  /** The status of a copy of the slip while it counts. */
  copyStatus: MedicationRequest['status'];
  /** A conditional create of the Provenance that outlives withdrawn dispenses, and tells the other counters. */
  cancellation(dispenses: (MedicationDispense & Held)[], method: CancelMethod): BundleEntry<Provenance>;
}

/** Somebody else changed or deleted what this counter wrote. */
export interface Conflict {
  kind: 'conflict';
  /** The dossier's side, and the versions that it was read at. */
  resources: Held[];
  seen: Receipt;
}

/** A conditional create becomes an update when the server has the resource in another form. */
function entryFor(entry: BundleEntry, owned: Owned | undefined, written: Receipt): BundleEntry {
  const [held] = owned?.held ?? [];
  if (!owned?.wanted || !held) return entry;
  const { wanted, forms, type, lapsed } = owned;
  const corrected = forms.some((form) => JSON.stringify(form) !== JSON.stringify(wanted));
  // A copy of the slip may be another counter's, or another visit's: it is replaced only to correct our own.
  const replaces =
    type === 'MedicationRequest'
      ? corrected && isUntouched(owned, written)
      : corrected || lapsed || !sameContent(wanted, held);
  return replaces ? { ...update(held, wanted), fullUrl: entry.fullUrl } : entry;
}

const isExclusive = ({ type }: Owned): boolean => type !== 'MedicationRequest';

function conflictIn(owned: Owned[], written: Receipt): Conflict | null {
  if (owned.every((each) => !isExclusive(each) || isUntouched(each, written))) return null;
  return {
    kind: 'conflict',
    resources: owned.flatMap(({ held }) => held),
    seen: owned.flatMap(({ fullUrl, held }) => held.map((resource) => receiptFor(fullUrl, resource))),
  };
}

/**
 * A copy of the slip goes when no dispense that counts is left on it. A withdrawn one that has such a dispense was
 * taken up by another visit between our read and our write, and comes back.
 */
async function misplacedCopies(
  server: Server,
  { current }: Amending,
  owned: Owned[],
  { method, copies }: AmendOptions,
): Promise<Result<{ unused: Held[]; needed: Held[] }, Setback>> {
  const ours = new Set(owned.flatMap(({ held }) => held.map(referenceTo)));
  const wanted = new Set([
    ...owned.flatMap(({ held, wanted }) => (wanted ? held.map(referenceTo) : [])),
    ...(current?.entry ?? []).flatMap(({ resource }) => requestsFilledBy(resource)),
  ]);
  const letsGo = (user: Held): boolean =>
    ours.has(referenceTo(user)) || (method === 'entered-in-error' && isWithdrawn(user));
  const unused: Held[] = [];
  const needed: Held[] = [];
  for (const copy of distinct([
    ...copies,
    ...owned.flatMap((each) => (isExclusive(each) ? [] : each.held)),
  ])) {
    if (wanted.has(referenceTo(copy))) continue;
    const users = await server.matches('MedicationDispense', `prescription=${referenceTo(copy)}`);
    if (!users.ok) return users;
    if (!isWithdrawn(copy)) {
      if (users.value.every(letsGo)) unused.push(copy);
    } else if (users.value.some((user) => !ours.has(referenceTo(user)) && !isWithdrawn(user)))
      needed.push(copy);
  }
  return ok({ unused, needed });
}

async function deletionOf(
  server: Server,
  going: Held[],
  owned: Owned[],
  { revisions }: AmendOptions,
): Promise<Result<BundleEntry[], Setback>> {
  const mayHaveDeleted = owned.some(({ lapsed }) => lapsed);
  const dangling = mayHaveDeleted
    ? await danglingAmong(
        server,
        revisions.map(ownTag),
        owned.flatMap(({ held }) => held),
      )
    : ok({ provenances: [], gone: [] });
  return dangling.ok ? deletion(server, going, dangling.value) : dangling;
}

/** The entries that take back what the server has and the visit no longer does. */
async function removalsFor(
  server: Server,
  amending: Amending,
  owned: Owned[],
  options: AmendOptions,
): Promise<Result<BundleEntry[], Setback>> {
  const spare = owned.flatMap((each) => (isExclusive(each) && !each.wanted ? each.held : []));
  // A dispense that stays as entered in error still refers to the rest, which a server would not delete.
  const method = spare.some(isWithdrawn) ? 'entered-in-error' : options.method;
  const requests = await misplacedCopies(server, amending, owned, { ...options, method });
  if (!requests.ok) return requests;
  const going = [...spare.filter((each) => !isWithdrawn(each)), ...requests.value.unused];
  const removal =
    method === 'delete' ? await deletionOf(server, going, owned, options) : ok(going.flatMap(withdrawal));
  if (!removal.ok) return removal;
  const dispenses = going.filter((each) => each.resourceType === 'MedicationDispense');
  const cancellation = dispenses.length > 0 ? [amending.cancellation(dispenses, method)] : [];
  return ok([
    ...removal.value,
    ...cancellation,
    ...requests.value.needed.flatMap((copy) => reinstatement(copy, amending.copyStatus)),
  ]);
}

export interface AmendOptions {
  /** The versions that this counter last wrote, or that a person has agreed to overwrite. */
  written: Receipt;
  method: CancelMethod;
  /** What any counter has copied from the visit's slips. */
  copies: Held[];
  /** The ids of the record and of its amendments, which tag their Provenances. */
  revisions: string[];
  doubts: Doubts;
}

/** One more try from the start, for when somebody else's write came between our read and ours. Null on the last. */
export type Again = (() => Promise<FeedOutcome | Conflict>) | null;

/**
 * Brings the server to the visit as it stands, from whichever of its forms the server has. It reads first and
 * writes under `If-Match`, so it can be repeated, and never overwrites somebody else's change.
 */
export async function amend(
  server: Server,
  amending: Amending,
  options: AmendOptions,
  again: Again,
): Promise<FeedOutcome | Conflict> {
  const { written, doubts } = options;
  const owned = await readOwned(server, [...amending.earlier, amending.current]);
  if (!owned.ok) return { kind: 'setback', setback: owned.error };
  if (owned.value.some(({ held }) => held.length > 1)) return SEVERAL_MATCHES;
  const conflict = conflictIn(owned.value, written);
  if (conflict) return conflict;

  const removals = await removalsFor(server, amending, owned.value, options);
  if (!removals.ok) return { kind: 'setback', setback: removals.error };
  const ownedAt = (url?: string): Owned | undefined => owned.value.find(({ fullUrl }) => fullUrl === url);
  const kept = (amending.current?.entry ?? []).map((each) => entryFor(each, ownedAt(each.fullUrl), written));
  const entry = [...kept, ...removals.value];
  // The guide's Bundle has no place for a DELETE.
  const meta = entry.every(({ resource }) => resource) ? amending.current?.meta : undefined;
  const bundle: Bundle = { resourceType: 'Bundle', type: 'transaction', meta, entry };
  const outcome = await feedLookingFirst(server, bundle, doubts);
  if (outcome.kind === 'accepted') {
    // What needed no change has just been read, and found to be ours.
    const receipt = outcome.receipt.map((line) => {
      const each = ownedAt(line.fullUrl);
      const held = each && line.version === null && isUntouched(each, written) && each.held[0];
      return held ? receiptFor(line.fullUrl, held) : line;
    });
    return { kind: 'accepted', receipt };
  }
  return afterRace(outcome, again);
}

/** Servers answer a stale If-Match with 409 or with 412. Reading again, once, tells whose change it was. */
export async function afterRace(
  outcome: Exclude<FeedOutcome, { kind: 'accepted' }>,
  again: Again,
): Promise<FeedOutcome | Conflict> {
  const { status } = outcome.kind === 'refused' ? outcome.refusal : outcome.setback;
  if (status !== 409 && status !== 412) return outcome;
  if (again) return again();
  return outcome.kind === 'setback'
    ? { kind: 'refused', refusal: { status, issues: outcome.setback.issues ?? [] } }
    : outcome;
}

/** Whether the server has moved from an amendment that it accepted, as when an earlier write arrived after it. */
export async function hasDrifted(
  server: Server,
  amending: Amending,
  options: AmendOptions,
): Promise<Result<boolean, Setback>> {
  const { written } = options;
  const owned = await readOwned(server, [...amending.earlier, amending.current]);
  if (!owned.ok) return owned;
  const hasMoved = (each: Owned): boolean =>
    !isAsWritten(each, written) &&
    written.some(({ fullUrl, version }) => fullUrl === each.fullUrl && version !== null);
  if (owned.value.some((each) => isExclusive(each) && each.wanted && hasMoved(each))) return ok(true);
  const removals = await removalsFor(server, amending, owned.value, options);
  return removals.ok ? ok(removals.value.length > 0) : removals;
}
