import { COUNTRIES } from '../../core/countries/countries';
import type { Projection } from '../../core/dossier/transaction';
import { revisionOf, versionsOf, type Amendment, type History } from '../../core/visit/amendment';
import type { RuleSet, VisitRecord } from '../../core/visit/visit';
import {
  amend,
  hasDrifted,
  type AmendOptions,
  type Amending,
  type Conflict,
  type Again,
} from '../../core/dossier/amend';
import { pathOf, type Setback } from '../../core/dossier/exchange';
import type { FeedOutcome } from '../../core/dossier/feed';
import { feedLookingFirst } from '../../core/dossier/look-first';
import { ok, type Result } from '../../core/result';
import type { DossierClient } from './dossier-client';
import { findPrescriptions, linked, type Known } from './find-prescriptions';
import { copyIdOf } from '../../core/dossier/owned';
import { answerOf, askServer, type Earlier, type Prepared, type Sending } from './attempt';

export type Parcel = History & Earlier;

/** The visit's own copies of the slip are corrected with it, and so must not be taken for somebody else's. */
function amendingOf(history: History, last: Amendment, found: Known, edition: string): Amending {
  const country = COUNTRIES[history.record.pharmacy.country];
  const unlinked = (record: VisitRecord): VisitRecord => linked(record, new Map());
  const ours = new Set(
    versionsOf(history)
      .flatMap((each) => country.project(unlinked(each), edition).bundle.entry ?? [])
      .flatMap(({ resource }) => copyIdOf(resource) ?? []),
  );
  const known: Known = new Map();
  for (const [key, each] of found) {
    const items = each?.prescription.items.filter(
      ({ original }) => !ours.has(copyIdOf(original?.resource) ?? ''),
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
  const asked = await askServer(server, parcel);
  if (!asked.ok) return asked;
  const { deletesDispenses, doubts } = asked.value;
  const found = await findPrescriptions(client, versionsOf(parcel));
  if (!found.ok) return found;
  const { known, copies } = found.value;

  const { record, amendments, written } = parcel;
  const revisions = [record, ...amendments].map(({ id }) => id);
  const method = deletesDispenses && amendments.length > 0 ? await services.cancelBy() : 'entered-in-error';
  const { rules } = await services.rules();
  return ok({ known, rules, options: { written, method, copies, revisions, doubts } });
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

/** After a race all is read anew: what was changed may be a copy of the slip, whose version the groundwork holds. */
function sendAmendment(
  client: DossierClient,
  parcel: Parcel,
  last: Amendment,
  first: Groundwork,
): Promise<FeedOutcome | Conflict> {
  const tryOn = ({ known, rules, options }: Groundwork, again: Again): Promise<FeedOutcome | Conflict> =>
    amend(client.server, amendingOf(parcel, last, known, rules.edition), options, again);
  return tryOn(first, async () => {
    const fresh = await groundwork(client, parcel);
    return fresh.ok ? tryOn(fresh.value, null) : { kind: 'setback', setback: fresh.error };
  });
}

export async function prepareVisit(client: DossierClient, parcel: Parcel): Prepared {
  const ground = await groundwork(client, parcel);
  if (!ground.ok) return ground;
  const { known, rules, options } = ground.value;
  const { doubts } = options;
  const { record, amendments } = parcel;
  const country = COUNTRIES[record.pharmacy.country];

  const sending = (locate: Projection['locate'] | null): Sending => ({
    about: { of: 'visit', recordId: record.id, revision: revisionOf(parcel) },
    rules,
    fieldsOf: ({ issues }) =>
      issues.map((issue) => {
        const path = pathOf(issue) ?? '';
        return locate && path.startsWith('Bundle.entry[') ? locate(path).name : null;
      }),
    async theirsIn(resources) {
      const entries = await country.readEntries(resources, client.reading);
      return { dispenses: entries.filter(({ kind }) => kind === 'dispense'), resource: null };
    },
  });

  const last = amendments.at(-1);
  if (last)
    return ok(async () => answerOf(await sendAmendment(client, parcel, last, ground.value), sending(null)));
  const { bundle, locate } = country.project(linked(record, known), rules.edition);
  // Looking first may leave entries out, and a refusal's paths then name other entries.
  const isWhole = !bundle.entry?.some(({ request }) => doubts.unconditional.includes(request?.url ?? ''));
  return ok(async () =>
    answerOf(await feedLookingFirst(client.server, bundle, doubts), sending(isWhole ? locate : null)),
  );
}
