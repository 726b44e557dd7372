import type { Bundle } from 'fhir/r4';
import { isMistake, type CareRecord } from '../../core/care/care-record';
import { COUNTRIES } from '../../core/countries/countries';
import { feedLookingFirst } from '../../core/dossier/look-first';
import { revise } from '../../core/dossier/revise';
import { ok } from '../../core/result';
import type { StoredCare } from '../queries/care';
import type { DossierClient } from './dossier-client';
import type { Conflict } from '../../core/dossier/amend';
import type { FeedOutcome } from '../../core/dossier/feed';
import { answerOf, askServer, type Earlier, type Prepared } from './attempt';

export const careBundle = (record: CareRecord): Bundle =>
  COUNTRIES[record.pharmacy.country].care.project(record);

/** A server that keeps no such resources cannot search them either. That is this record's trouble alone. */
function refusedIfUnsearchable(outcome: FeedOutcome | Conflict): FeedOutcome | Conflict {
  if (outcome.kind !== 'setback' || !outcome.setback.unsearchable) return outcome;
  const issue = { severity: 'error', code: 'not-supported', diagnostics: outcome.setback.detail } as const;
  return { kind: 'refused', refusal: { status: 501, issues: [issue] } };
}

export async function prepareCare({ server }: DossierClient, care: StoredCare & Earlier): Prepared {
  const asked = await askServer(server, care);
  if (!asked.ok) return asked;
  const { doubts } = asked.value;
  return ok(async () => {
    const outcome = await (care.kind === 'message'
      ? feedLookingFirst(server, careBundle(care), doubts)
      : revise(server, care.versions.map(careBundle), {
          written: care.written,
          doubts,
          isMistake: isMistake(care),
        }));
    return answerOf(refusedIfUnsearchable(outcome), {
      about: { of: 'care', recordId: care.content.id, revision: care.revision },
      rules: null,
      fieldsOf: () => [],
      theirsIn: ([resource = null]) => Promise.resolve({ dispenses: [], resource }),
    });
  });
}
