import type { OperationOutcomeIssue } from 'fhir/r4';
import { pathOf } from '../dossier/exchange';
import type { Warning } from '../checks/warnings';
import type { Pending } from '../counter/counter-state';
import { describeIssue } from '../validation/outcome';
import type { FieldName } from '../visit/field';
import { nameIn } from '../visit/product-label';
import { colonIn, fill, formatDate } from './phrasing';
import type { Words } from './words';

// What stands in a visit's way, in the pharmacist's words.

/** A note's text goes on from the name of what it is about. */
export const warningText = ({ rule, product, facts }: Warning, words: Words): string =>
  fill(words.warnings[rule], {
    given: facts.count,
    prescribed: facts.prescribed,
    text: product ? nameIn(product, words.language) : facts.text,
    date: facts.date && formatDate(facts.date),
  });

export function pendingText(pending: Pending, words: Words): string {
  if (pending.kind === 'ambiguous') return words.pending.ambiguous;
  if (pending.kind === 'pack-without-code') return words.pending.packWithoutCode;
  return fill(words.pending[pending.part.part], { text: pending.part.text });
}

/** As its validator gave it. */
export const originalText = (issue: OperationOutcomeIssue): string =>
  issue.details?.text ?? issue.diagnostics ?? issue.code;

/** A problem found by a validator, ours or the dossier's. `name` is the field that it is about, when known. */
export function issueText(issue: OperationOutcomeIssue, name: FieldName | null, words: Words): string {
  if (name === 'substitution' && issue.code === 'required' && pathOf(issue)?.includes('reason'))
    return words.fixes.reason;
  if (name === 'exemptionEnd' && issue.code === 'invariant') return words.fixes.period;
  const known = describeIssue(issue);
  const text = known ? fill(words.issues[known.id], known.params) : originalText(issue);
  return name ? words.fields[name] + colonIn(words.language) + text : text;
}
