import type { OperationOutcomeIssue } from 'fhir/r4';
import { pathOf } from '../dossier/exchange';
import type { Check } from '../checks/checklist';
import type { Interaction, Warning } from '../checks/warning';
import type { Finding } from '../medicines/interactions/interaction-index';
import { isMilder } from '../medicines/interactions/interaction-list';
import type { Pending } from '../counter/counter-state';
import { describeIssue } from '../validation/outcome';
import type { FieldName } from '../visit/field';
import { nameIn } from '../visit/product-label';
import { colonIn, fill, formatDate } from './phrasing';
import type { Words } from './words';

// What stands in a visit's way, in the pharmacist's words.

/** The gravest level, qualified where the source's conditions or a local use may lower it. */
function levelOf({ findings }: Interaction, { interactions }: Words): string {
  const finding = findings.find(({ local }) => !local) ?? findings[0];
  if (!finding) return '';
  const level = interactions.levels[finding.level];
  const hasMilder = finding.gradings.some((each) => each.applies && isMilder(each.level, finding.level));
  return finding.local
    ? fill(interactions.local, { level })
    : hasMilder
      ? fill(interactions.atMost, { level })
      : level;
}

/** A note about a line or a prescription goes on from its name. */
export function warningText(
  { rule, variant, product, family, interaction, facts }: Warning,
  words: Words,
): string {
  const date = facts.date && formatDate(facts.date);
  return fill(words.warnings[variant ?? rule], {
    given: facts.count,
    prescribed: facts.prescribed,
    text: product ? nameIn(product, words.language) : facts.text,
    other: facts.other,
    date,
    family: family && words.classes[family],
    where: interaction && fill(words.interactions.with[interaction.with], { date }),
    level: interaction && levelOf(interaction, words),
  });
}

/** A pair in its source's own words: its two sides, what happens, and each level with its condition. */
export function findingText(
  { a, b, effect, gradings }: Finding,
  words: Words,
): { title: string; lines: string[] } {
  const levels = gradings.map(({ said, condition, applies }) =>
    [said, applies ? '' : ` ${words.interactions.notForThese}`, condition ? `: ${condition}` : ''].join(''),
  );
  return { title: `${a} + ${b}`, lines: [...(effect ? [effect] : []), ...levels] };
}

export const sourceText = ({ source, edition }: Interaction, { interactions }: Words): string =>
  fill(edition ? interactions.source : interactions.undatedSource, {
    text: source,
    date: formatDate(edition ?? ''),
  });

export const checkText = ({ finding, text, date }: Check, words: Words): string =>
  fill(words.checks[finding], { text, date: date && formatDate(date) });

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
