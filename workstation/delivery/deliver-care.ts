import type { Bundle } from 'fhir/r4';
import { isMistake, type CareRecord } from '../../core/care/care-record';
import { COUNTRIES } from '../../core/countries/countries';
import type { Setback } from '../../core/dossier/exchange';
import { feedLookingFirst } from '../../core/dossier/look-first';
import { revise } from '../../core/dossier/revise';
import { fail, ok, type Result } from '../../core/result';
import type { StoredCare } from '../queries/care';
import type { OutboxRow } from '../tables/database';
import type { CareDelivery } from '../entries/events';
import type { DossierClient } from './dossier-client';

export const careBundle = (record: CareRecord): Bundle =>
  COUNTRIES[record.pharmacy.country].care.project(record);

/** As `prepareVisit` does: it returns the writing, which is safe to repeat. */
export async function prepareCare(
  { server }: DossierClient,
  care: StoredCare,
  { unsure, overwrite }: OutboxRow,
): Promise<Result<() => Promise<Result<CareDelivery, Setback>>, Setback>> {
  const capability = await server.capability();
  if (!capability.ok) return capability;
  const { transactions, withoutConditionalCreate } = capability.value;
  if (!transactions) return fail({ cause: 'no-transactions', detail: 'CapabilityStatement' });
  const doubts = { unsure, unconditional: withoutConditionalCreate };
  const written = overwrite ?? care.sent?.receipt ?? [];
  const about = { careId: care.content.id, revision: care.revision };

  return ok(async () => {
    const outcome = await (care.kind === 'message'
      ? feedLookingFirst(server, careBundle(care), doubts)
      : revise(server, care.versions.map(careBundle), { written, doubts, isMistake: isMistake(care) }));
    switch (outcome.kind) {
      case 'setback': {
        // A server that keeps no such resources cannot search them either. That is this record's trouble alone.
        const { unsearchable, detail } = outcome.setback;
        if (!unsearchable) return fail(outcome.setback);
        const issue = { severity: 'error', code: 'not-supported', diagnostics: detail } as const;
        return ok({ type: 'care-refused', ...about, refusal: { status: 501, issues: [issue] } });
      }
      case 'accepted':
        return ok({ type: 'care-sent', ...about, receipt: outcome.receipt });
      case 'refused':
        return ok({ type: 'care-refused', ...about, refusal: outcome.refusal });
      case 'conflict':
        return ok({
          type: 'care-contested',
          ...about,
          theirs: outcome.resources[0] ?? null,
          seen: outcome.seen,
        });
    }
  });
}
