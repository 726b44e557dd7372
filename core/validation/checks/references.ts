import { CORE_STRUCTURE } from '../definitions/canonical';
import { LIMITS } from '../limits';
import type { Report } from '../report';
import type { Element } from '../walk/element';
import { entryOf, parseRestful } from '../walk/resolver';
import type { Context } from './context';
import { applyOneOf } from './profiles';

/** https://hl7.org/fhir/R4/references.html. Nothing is fetched: only what the input holds is followed. */
export function checkReference(element: Element, context: Context, report: Report): void {
  const reference = element.text('reference');
  if (reference !== undefined) {
    const found = context.resolver.resolve(element);
    if (/\s/.test(reference.split('?')[0] ?? '')) {
      report.error(element, 'referenceInvalid', { reference });
    } else if (found.length > 1 && entryOf(element)?.parent?.text('type') !== 'history') {
      report.error(element, 'referenceAmbiguous', { reference });
    } else if (found.length === 0 && reference.startsWith('#')) {
      // ref-1
      report.error(element, 'referenceNotFound', { reference });
    } else if (found.length === 0 && reference.startsWith('urn:') && entryOf(element)) {
      report.warn(element, 'referenceNotFound', { reference });
    }
    const expected = statedType(element);
    const type = found[0]?.type ?? typeInUrl(reference, context);
    if (expected && type && expected !== type)
      report.error(element, 'referenceWrongType', { type, expected });
  }
  checkTargets(element, element.field?.type.targets ?? [], true, context, report);
}

const statedType = (element: Element): string | undefined =>
  element.text('type')?.replace(CORE_STRUCTURE, '');

function typeInUrl(reference: string, context: Context): string | undefined {
  const type = parseRestful(reference)?.type;
  return type !== undefined && context.library.types.isResourceType(type) ? type : undefined;
}

/**
 * Checks a reference against the profiles that it may point at. As in the reference validator, a target
 * that is not in the input does not fail a profile; it does fail R4's own list of types.
 */
export function checkTargets(
  element: Element,
  targets: readonly string[],
  isBase: boolean,
  context: Context,
  report: Report,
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
    const isCertain = reference !== undefined && (isBase || target !== undefined || stated !== undefined);
    return report.add(isCertain ? 'error' : 'warning', element, 'referenceWrongType', { type, expected });
  }
  if (!target || isBase) return;
  const followed = context.following(() => {
    applyOneOf(target, fitting, context, report);
    return true;
  });
  if (!followed) report.warn(element, 'referenceChain', { limit: LIMITS.referenceChain });
}
