import { CORE_STRUCTURE, isAbsoluteUri } from '../canonical';
import { LIMITS } from '../limits';
import type { Report } from '../walk/report';
import type { Element } from '../walk/element';
import { entryOf, parseRestful } from '../walk/resolver';
import type { Context } from './context';

/** https://hl7.org/fhir/R4/references.html. Nothing is fetched: only what the input holds is followed. */
export function checkReference(element: Element, context: Context, report: Report): void {
  const reference = element.text('reference');
  if (reference !== undefined) {
    const found = context.resolver.resolve(element);
    if (!isWellFormed(reference, context)) {
      report.error(element, 'referenceInvalid', { reference });
    } else if (found.length > 1 && entryOf(element)?.parent?.text('type') !== 'history') {
      report.error(element, 'referenceAmbiguous', { reference });
    } else if (found.length === 0 && reference.startsWith('#')) {
      // ref-1
      report.error(element, 'referenceNotFound', { reference });
    } else if (found.length === 0 && reference.startsWith('urn:') && entryOf(element)) {
      report.warn(element, 'referenceNotFound', { reference });
    }
    checkWithinBundle(element, reference, report);
    const expected = statedType(element);
    const type = found[0]?.type ?? typeInUrl(reference, context);
    if (expected && type && expected !== type)
      report.error(element, 'referenceWrongType', { type, expected });
  }
  checkTargets(element, element.field?.type.targets ?? [], context, report);
}

/** In a Bundle a reference is read against its entry's fullUrl, and a relative one has a set form. */
function checkWithinBundle(element: Element, reference: string, report: Report): void {
  const entry = entryOf(element);
  if (!entry || reference.startsWith('#')) return;
  const type = entry.parent?.text('type') ?? '';
  if (entry.text('fullUrl') === undefined) {
    if (!type.endsWith('-response')) report.error([entry, 'fullUrl'], 'fullUrlMissing', {});
  } else if (!isAbsoluteUri(reference)) {
    const isSearch = type === 'transaction' && reference.includes('?');
    if (!isSearch && !/^[^/]*\/[^/]*(\/[^/]*\/[^/]*)?$/.test(reference))
      report.error(element, 'referenceInvalid', { reference });
  }
}

const QUERY = /^[A-Za-z_][\w.:-]*=[^=&]*$/;

/** A conditional reference such as `Patient?identifier=x` must be a search. */
function isWellFormed(reference: string, context: Context): boolean {
  const mark = reference.indexOf('?');
  const path = mark < 0 ? reference : reference.slice(0, mark);
  if (mark < 0 || !context.library.types.isResourceType(path)) return !/\s/.test(path);
  return reference
    .slice(mark + 1)
    .split('&')
    .every((parameter) => QUERY.test(parameter));
}

export function checkAggregation(
  element: Element,
  modes: readonly string[] | undefined,
  context: Context,
  report: Report,
): void {
  const reference = modes && element.text('reference');
  if (!modes || reference === undefined) return;
  const places = reference.startsWith('#')
    ? ['contained']
    : context.resolve(element)
      ? ['bundled', 'referenced']
      : ['referenced'];
  if (places.some((place) => modes.includes(place))) return;
  report.error(element, 'referencePlace', { reference, expected: modes.join(' or ') });
}

const statedType = (element: Element): string | undefined =>
  element.child('type')?.broken ? undefined : element.text('type')?.replace(CORE_STRUCTURE, '');

function typeInUrl(reference: string, context: Context): string | undefined {
  const type = parseRestful(reference)?.type;
  return type !== undefined && context.library.types.isResourceType(type) ? type : undefined;
}

/**
 * Checks a reference against the profiles that it may point at. As in the reference validator, a type
 * that is only read from the URL of something outside the input is no more than a warning. `follow` checks what it points
 * at, which base R4's own targets do not need.
 */
export function checkTargets(
  element: Element,
  targets: readonly string[],
  context: Context,
  report: Report,
  follow?: (target: Element, fitting: readonly string[]) => void,
): void {
  if (targets.length === 0) return;
  const { library } = context;
  const reference = element.text('reference');
  const target = context.resolve(element);
  const stated = statedType(element);
  const type =
    target?.type ?? stated ?? (reference === undefined ? undefined : typeInUrl(reference, context));
  if (type === undefined || target?.broken) return;

  const fitting = targets.filter((url) => library.types.isA(type, library.profile(url)?.type ?? type));
  if (fitting.length === 0) {
    const expected = [...new Set(targets.map((url) => library.profile(url)?.type))].join(' or ');
    const isCertain = reference !== undefined && (target !== undefined || stated !== undefined);
    return report.add(isCertain ? 'error' : 'warning', element, 'referenceWrongType', { type, expected });
  }
  if (!target || !follow) return;
  const followed = context.following(() => {
    follow(target, fitting);
    return true;
  });
  if (!followed) report.warn(element, 'referenceChain', { limit: LIMITS.referenceChain });
}
