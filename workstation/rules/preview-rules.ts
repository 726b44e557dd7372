import type { VisitRecord } from '../../core/visit/visit';
import type { PackDiff } from '../../core/validation/packs/diff-definitions';
import type { Progress } from '../entries/entries';
import type { Ledger } from '../ledger/ledger';
import { listVisits } from '../queries/register';
import { readVisits } from '../queries/visits';
import { checkRecord, type FieldIssue } from '../../core/counter/check-profiles';
import { validatorOf, type LoadedRules } from './rule-book';
import { COUNTRIES } from '../../core/countries/countries';

export interface RulesPreview {
  diff: PackDiff;
  unsent: number;
  /** Unsent records that the new rules would refuse. */
  failing: { record: VisitRecord; issues: FieldIssue[] }[];
  /** The latest sent ones, tried too: if they fail, so will tomorrow's. */
  recent: { tried: number; failed: number };
}

const RECENT = 20;

async function definitionsOf({ edition, pack }: LoadedRules): Promise<unknown[]> {
  const { loadEdition } = await import('../../profiles/load-edition');
  return [...(await loadEdition(edition)).definitions, ...(pack?.definitions ?? [])];
}

/** What would follow from changing the rules. Changes nothing. Null when cancelled. */
export async function previewRules(
  ledger: Ledger,
  { present, next }: { present: LoadedRules; next: LoadedRules },
  progress: Progress,
  signal: AbortSignal,
): Promise<RulesPreview | null> {
  const { diffDefinitions } = await import('../../profiles/diff-definitions');
  const diff = await diffDefinitions(await definitionsOf(present), await definitionsOf(next));
  const validator = await validatorOf(next);
  const check = (record: VisitRecord): Promise<FieldIssue[]> =>
    checkRecord(COUNTRIES[record.pharmacy.country].project(record, next.edition), validator);

  const waiting = await ledger.db.outbox.orderBy('seq').primaryKeys();
  const failing: RulesPreview['failing'] = [];
  for (const [done, id] of waiting.entries()) {
    if (signal.aborted) return null;
    progress(done, waiting.length);
    for (const { current } of await readVisits(ledger, [id])) {
      const issues = current ? await check(current) : [];
      if (current && issues.length > 0) failing.push({ record: current, issues });
    }
  }
  const { visits } = await listVisits(ledger, { from: null, to: null, state: 'sent', about: null }, RECENT);
  const verdicts = await Promise.all(visits.flatMap(({ current }) => (current ? [check(current)] : [])));
  const recent = { tried: verdicts.length, failed: verdicts.filter((issues) => issues.length > 0).length };
  return { diff, unsent: waiting.length, failing, recent };
}
