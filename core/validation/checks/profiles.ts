import type { Profile } from '../definitions/profile';
import type { Rule, TypeRule } from '../definitions/rule';
import { Report } from '../walk/report';
import type { Element } from '../walk/element';
import { checkBinding } from './bindings';
import type { Context } from './context';
import { checkInvariants } from './invariants';
import { checkAggregation, checkTargets } from './references';
import { assignSlices } from './slicing';
import { checkValue } from './values';

export function applyNamedProfile(
  element: Element,
  url: string,
  ifUnknown: 'error' | 'warning',
  context: Context,
  report: Report,
): void {
  const profile = context.library.profile(url);
  if (profile) report.include(tryProfile(element, profile, context));
  else report.add(ifUnknown, element, 'unknownProfile', { url });
}

/** An element must meet at least one of the profiles that its type lists. */
export function applyOneOf(
  element: Element,
  urls: readonly string[],
  context: Context,
  report: Report,
): void {
  const failures: Report[] = [];
  let unknown: string | undefined;
  for (const url of urls) {
    const profile = context.library.profile(url);
    const trial = profile && tryProfile(element, profile, context);
    if (!trial) unknown = url;
    else if (trial.failed) failures.push(trial);
    else return report.include(trial);
  }
  if (unknown !== undefined) {
    // An unknown extension has been named already.
    if (element.type !== 'Extension') report.warn(element, 'unknownProfile', { url: unknown });
    return;
  }
  if (failures.length > 1) report.error(element, 'noProfileMatches', { urls: urls.join(', ') });
  for (const failure of failures) report.include(failure);
}

/** What a profile finds in an element. Where references form a ring, the trial under way stands for itself. */
export function tryProfile(element: Element, profile: Profile, context: Context): Report {
  let trials = context.trials.get(profile);
  if (!trials) context.trials.set(profile, (trials = new Map()));
  let report = trials.get(element);
  if (report) return report;
  trials.set(element, (report = new Report()));
  const { url, type: expected } = profile;
  if (!context.library.types.isA(element.type, expected)) {
    report.error(element, 'profileWrongType', { url, expected, type: element.type });
    return report;
  }
  for (const imposed of profile.imposed) applyNamedProfile(element, imposed, 'warning', context, report);
  for (const reason of profile.gaps) report.warn(element, 'profileUnusable', { url, reason });
  applyRule(element, profile.root, element.resource, context, report, true);
  return report;
}

/** `resource` is `%resource`: the one that the profile describes, even for a resource inside it. */
export function applyRule(
  element: Element,
  rule: Rule,
  resource: Element,
  context: Context,
  report: Report,
  isRoot = false,
): void {
  if (element.broken || report.isFull) return;
  if (!isRoot && rule.types && !checkType(element, rule.types, context, report)) return;
  checkValue(element, rule, context, report);
  if (rule.binding) checkBinding(element, rule.binding, context, report);
  if (rule.invariants.length > 0) checkInvariants(element, resource, rule, context, report);
  for (const child of rule.children) {
    applyToGroup(element, element.children(child.name), child, element.resource, context, report);
  }
}

function applyToGroup(
  parent: Element,
  group: readonly Element[],
  rule: Rule,
  resource: Element,
  context: Context,
  report: Report,
): void {
  if (group.length < rule.min || group.length > rule.max) reportCount(parent, group, rule, report);
  for (const element of group) applyRule(element, rule, resource, context, report);
  if (rule.slices.length === 0) return;
  const members = assignSlices(group, rule, context, report);
  rule.slices.forEach((slice, index) => {
    const own = members[index];
    if (own) applyToGroup(parent, own, slice, resource, context, report);
  });
}

function reportCount(parent: Element, group: readonly Element[], rule: Rule, report: Report): void {
  const { min, max } = rule;
  const name = rule.sliceName === undefined ? rule.name : `${rule.name}:${rule.sliceName}`;
  const count = group.length;
  const place = group[max] ?? ([parent, rule.name] as const);
  if (count < min && min === 1) report.error(place, 'required', { name });
  else if (count < min) report.error(place, 'tooFew', { name, min, count });
  else if (max === 0) report.error(place, 'prohibited', { name });
  else report.error(place, 'tooMany', { name, max, count });
}

/** The types of a rule that an element is of. A `code` is no `string` in a choice, but a Patient is a Resource. */
export function typesFitting(
  element: Element,
  types: readonly TypeRule[],
  context: Context,
): readonly TypeRule[] {
  if (types.length === 1 && types[0]?.code === element.type) return types;
  const exact = types.filter(({ code }) => code === element.type);
  if (exact.length > 0) return exact;
  const { field } = element;
  if (field?.rule.isChoice) return [];
  // Only choices and resources have a type to narrow. Snapshots spell other types in several ways.
  if (field && !field.holdsResource) return types;
  return types.filter(({ code }) => context.library.types.isA(element.type, code));
}

function checkType(element: Element, types: readonly TypeRule[], context: Context, report: Report): boolean {
  const fitting = typesFitting(element, types, context);
  const [only] = fitting;
  if (!only) {
    report.error(element, 'wrongType', {
      type: element.type,
      expected: types.map(({ code }) => code).join(' or '),
    });
    return false;
  }
  const profiles = fitting.length === 1 ? only.profiles : alternatives(fitting.map((type) => type.profiles));
  if (profiles.length > 0) applyOneOf(element, profiles, context, report);
  if (element.type === 'Reference') {
    const targets = fitting.length === 1 ? only.targets : alternatives(fitting.map((type) => type.targets));
    checkTargets(element, targets, context, report, (target, fitting) =>
      applyOneOf(target, fitting, context, report),
    );
    checkAggregation(element, only.aggregation, context, report);
  }
  return true;
}

/** One unconstrained alternative makes the others moot. */
const alternatives = (lists: readonly (readonly string[])[]): readonly string[] =>
  lists.some((list) => list.length === 0) ? [] : lists.flat();
