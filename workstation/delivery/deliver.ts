import { COUNTRIES } from '../../core/countries/countries';
import type { Projection } from '../../core/dossier/transaction';
import { revisionOf, versionsOf, type Amendment, type History } from '../../core/visit/amendment';
import type { RuleSet, VisitRecord } from '../../core/visit/visit';
import { amend, hasDrifted, type AmendOptions, type Amending, type Conflict } from '../../core/dossier/amend';
import type { Setback } from '../../core/dossier/exchange';
import type { FeedOutcome, Receipt } from '../../core/dossier/feed';
import { feedLookingFirst } from '../../core/dossier/look-first';
import { fail, ok, type Result } from '../../core/result';
import type { DeliveryEvent } from '../entries/events';
import type { DossierClient } from './dossier-client';
import { findPrescriptions, linked, type Known } from './find-prescriptions';

export interface Parcel extends History {
  /** The versions that this counter last wrote, or that a person has agreed to overwrite. */
  written: Receipt;
  /** An earlier attempt may have arrived, or may still be arriving. */
  unsure: boolean;
}

export type Delivered = Promise<Result<DeliveryEvent, Setback>>;

/** The visit's own copies of the slip are corrected with it, and so must not be taken for somebody else's. */
function amendingOf(history: History, last: Amendment, found: Known, edition: string): Amending {
  const country = COUNTRIES[history.record.pharmacy.country];
  const unlinked = (record: VisitRecord): VisitRecord => linked(record, new Map());
  const ours = JSON.stringify(
    versionsOf(history).map((each) =>
      country.project(unlinked(each), edition).bundle.entry?.map(({ request }) => request),
    ),
  );
  const known: Known = new Map();
  for (const [key, each] of found) {
    const items = each?.prescription.items.filter(
      ({ original }) =>
        !(
          original?.resource.reportedBoolean &&
          ours.includes(`%7C${original.resource.identifier?.[0]?.value}"`)
        ),
    );
    known.set(key, each && items ? { ...each, prescription: { ...each.prescription, items } } : null);
  }
  // Any form may have been sent with its own copy of the slip, the present one too.
  const earlier = versionsOf(history).slice(1).map(unlinked);
  return country.amending(
    [unlinked(history.record), ...earlier],
    { ...last, record: last.record && linked(last.record, known) },
    edition,
  );
}

interface Groundwork {
  known: Known;
  rules: RuleSet;
  options: AmendOptions;
}

async function groundwork(client: DossierClient, parcel: Parcel): Promise<Result<Groundwork, Setback>> {
  const { server, services } = client;
  const capability = await server.capability();
  if (!capability.ok) return capability;
  const { transactions, withoutConditionalCreate, deletesDispenses } = capability.value;
  if (!transactions) return fail({ cause: 'no-transactions', detail: 'CapabilityStatement' });
  const found = await findPrescriptions(client, versionsOf(parcel));
  if (!found.ok) return found;
  const { known, copies } = found.value;

  const { amendments, written, unsure } = parcel;
  const method = deletesDispenses && amendments.length > 0 ? await services.cancelBy() : 'entered-in-error';
  const doubts = { unsure, unconditional: withoutConditionalCreate };
  const { rules } = await services.rules();
  return ok({ known, rules, options: { written, method, copies, doubts } });
}

/** Whether the dossier no longer has an amended visit as this counter left it. Writes nothing. */
export async function needsResending(
  client: DossierClient,
  parcel: Parcel,
): Promise<Result<boolean, Setback>> {
  const last = parcel.amendments.at(-1);
  if (!last) return ok(false);
  const ground = await groundwork(client, parcel);
  if (!ground.ok) return ground;
  const { known, rules, options } = ground.value;
  return hasDrifted(client.server, amendingOf(parcel, last, known, rules.edition), options);
}

/**
 * Does the reading that sending a visit needs, and returns the writing, so that one visit can be prepared while
 * another is on its way. Both are safe to repeat.
 */
export async function prepareVisit(
  client: DossierClient,
  parcel: Parcel,
): Promise<Result<() => Delivered, Setback>> {
  const ground = await groundwork(client, parcel);
  if (!ground.ok) return ground;
  const { known, rules, options } = ground.value;
  const { doubts } = options;
  const { server } = client;
  const { record, amendments } = parcel;
  const country = COUNTRIES[record.pharmacy.country];
  const about = { visitId: record.id, revision: revisionOf(parcel) };

  async function eventOf(outcome: FeedOutcome | Conflict, locate: Projection['locate'] | null): Delivered {
    switch (outcome.kind) {
      case 'setback':
        return fail(outcome.setback);
      case 'accepted':
        return ok({ type: 'visit-sent', ...about, receipt: outcome.receipt, rules });
      case 'conflict': {
        const entries = await country.readEntries(outcome.resources, client.reading);
        return ok({
          type: 'visit-contested',
          ...about,
          seen: outcome.seen,
          theirs: entries.filter(({ kind }) => kind === 'dispense'),
        });
      }
      case 'refused': {
        const { refusal } = outcome;
        const paths = refusal.issues.map(
          ({ expression, location }) => expression?.[0] ?? location?.[0] ?? '',
        );
        const fields = paths.map((path) =>
          locate && path.startsWith('Bundle.entry[') ? locate(path).name : null,
        );
        return ok({ type: 'visit-refused', ...about, refusal, fields });
      }
    }
  }

  const last = amendments.at(-1);
  if (last) {
    const amending = amendingOf(parcel, last, known, rules.edition);
    return ok(async () => eventOf(await amend(server, amending, options), null));
  }
  const { bundle, locate } = country.project(linked(record, known), rules.edition);
  // Looking first may leave entries out, and a refusal's paths then name other entries.
  const isWhole = !bundle.entry?.some(({ request }) => doubts.unconditional.includes(request?.url ?? ''));
  return ok(async () => eventOf(await feedLookingFirst(server, bundle, doubts), isWhole ? locate : null));
}
