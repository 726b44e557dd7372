import type { Binding } from '../definitions/rule';
import type { Report } from '../walk/report';
import { Membership, type Terminology } from '../terminology/terminology';
import type { Element } from '../walk/element';
import type { Context } from './context';

const BARE_CODES = new Set(['code', 'string', 'uri', 'url', 'canonical']);
const CODED = new Set(['CodeableConcept', 'Coding', 'Quantity', 'Age', 'Count', 'Distance', 'Duration']);

/** Undefined when the element holds no code. */
export function membershipOf(
  element: Element,
  valueSet: string,
  terminology: Terminology,
): number | undefined {
  if (typeof element.value === 'string') return terminology.membership(valueSet, undefined, element.value);
  if (element.type !== 'CodeableConcept') {
    const code = element.text('code');
    return code === undefined
      ? undefined
      : terminology.membership(valueSet, element.text('system') ?? '', code);
  }
  let best: number | undefined;
  for (const coding of element.children('coding')) {
    const membership = membershipOf(coding, valueSet, terminology);
    if (membership !== undefined) best = Math.max(best ?? membership, membership);
  }
  return best;
}

/** https://hl7.org/fhir/R4/terminologies.html#strength. Preferred and example bindings are advice. */
export function checkBinding(element: Element, binding: Binding, context: Context, report: Report): void {
  if (!BARE_CODES.has(element.type) && !CODED.has(element.type)) return;
  const { strength, valueSet, maxValueSet } = binding;
  const { terminology } = context.library;
  if (maxValueSet !== undefined && membershipOf(element, maxValueSet, terminology) === Membership.out) {
    return report.error(element, 'codeNotInValueSet', { code: codesOf(element), valueSet: maxValueSet });
  }
  const isRequired = strength === 'required';
  if (valueSet === undefined || (!isRequired && strength !== 'extensible')) return;
  const membership = membershipOf(element, valueSet, terminology);
  if (membership === undefined) {
    // A quantity need not have a coded unit at all.
    if (isRequired && !element.child('value')) report.error(element, 'codeMissing', { valueSet });
    else if (isRequired || element.child('text')) report.warn(element, 'codeMissing', { valueSet });
  } else if (membership === Membership.unknown) {
    report.warn(element, 'valueSetUnchecked', { valueSet });
  } else if (membership === Membership.out) {
    const params = { code: codesOf(element), valueSet };
    if (isRequired) report.error(element, 'codeNotInValueSet', params);
    else report.warn(element, 'codeOutsideExtensible', params);
  }
}

function codesOf(element: Element): string {
  if (typeof element.value === 'string') return `"${element.value}"`;
  if (element.type === 'CodeableConcept') return element.children('coding').map(codesOf).join(', ');
  return `"${element.text('code') ?? ''}" (${element.text('system') ?? 'no system'})`;
}
