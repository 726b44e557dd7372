import type { Rule } from '../definitions/rule';
import { compileRegex } from '../expressions/regex';
import { fitsPattern, isObject, isSame } from '../json';
import type { Report } from '../walk/report';
import type { Element } from '../walk/element';
import type { Context } from './context';
import { UCUM } from './datatypes';

/** Fixed and pattern values, lengths and ranges. */
export function checkValue(element: Element, rule: Rule, context: Context, report: Report): void {
  const { value } = element;
  const { fixed, pattern, maxLength, minLength, maxDecimals, maxBytes, regex, minValue, maxValue } = rule;
  // As in the reference validator, a primitive that is given as absent meets any rule on its value.
  if (value === undefined) return;
  // A fixed primitive allows no extension that it does not itself have.
  if (
    fixed !== undefined &&
    (!isSame(value, fixed) || (element.field?.primitive && element.child('extension')))
  ) {
    const found = isSame(value, fixed) ? `${shown(value)} with an extension` : shown(value, context);
    report.error(element, 'fixedValue', { expected: shown(fixed), found });
  }
  if (pattern !== undefined && !fitsPattern(value, pattern)) {
    report.error(element, 'patternValue', { expected: shown(pattern), found: shown(value, context) });
  }
  if (maxLength !== undefined && typeof value === 'string' && value.length > maxLength) {
    const length = [...value].length;
    if (length > maxLength) report.error(element, 'tooLong', { length, max: maxLength });
  }
  if (minLength !== undefined && typeof value === 'string' && value.length < minLength) {
    report.error(element, 'tooShort', { length: value.length, min: minLength });
  }
  if (maxDecimals !== undefined) checkDecimals(element.child('value') ?? element, maxDecimals, report);
  if (maxBytes !== undefined) checkSize(element, maxBytes, report);
  if (
    regex !== undefined &&
    element.field?.primitive &&
    !compileRegex(`^(?:${regex})$`).test(String(value))
  ) {
    report.error(element, 'regexMismatch', { value: String(value), regex });
  }
  if (minValue !== undefined) checkLimit(element, minValue, 'belowMinimum', context, report);
  if (maxValue !== undefined) checkLimit(element, maxValue, 'aboveMaximum', context, report);
}

function checkDecimals(element: Element, max: number, report: Report): void {
  const { value } = element;
  if (typeof value !== 'number') return;
  const [digits = '', exponent] = value.toExponential().split('e');
  const places = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  if (places > max) report.error(element, 'tooManyDecimals', { value, max });
}

function checkSize(element: Element, max: number, report: Report): void {
  const data = element.type === 'base64Binary' ? String(element.value) : element.text('data');
  const size =
    data === undefined
      ? element.child('size')?.value
      : Math.floor((data.replace(/[\s=]/g, '').length * 3) / 4);
  if (typeof size === 'number' && size > max) report.error(element, 'tooManyBytes', { size, max });
}

/** Malformed JSON may be nested without end in a property that was never walked. */
function shown(value: unknown, context?: Context): string {
  return context?.isMalformed && typeof value === 'object' ? 'different' : JSON.stringify(value);
}

function checkLimit(
  element: Element,
  bound: unknown,
  id: 'belowMinimum' | 'aboveMaximum',
  context: Context,
  report: Report,
): void {
  const difference = excess(element, bound, context);
  if (difference === undefined || (id === 'belowMinimum' ? difference >= 0 : difference <= 0)) return;
  const params = { value: amountOf(element.value), limit: amountOf(bound) };
  if (!Number.isNaN(difference)) return report.error(element, id, params);
  // Two UCUM units that do not convert measure different things. Of other units nothing is known.
  const isUcum =
    isObject(bound) && bound.system === UCUM && element.text('system') === UCUM && !!element.child('code');
  report.add(isUcum ? 'error' : 'warning', element, 'notComparable', params);
}

function amountOf(value: unknown): string {
  return isObject(value)
    ? `${String(value.value)} ${String(value.code ?? value.unit ?? '')}`.trim()
    : String(value);
}

/** The value less the bound: NaN if their units differ in kind, undefined if the bound is for another type. */
function excess({ value, type }: Element, bound: unknown, context: Context): number | undefined {
  if (typeof value === 'number' && typeof bound === 'number') return value - bound;
  if (typeof value === 'string' && typeof bound === 'string') {
    if (value.includes('T') && bound.includes('T')) return Date.parse(value) - Date.parse(bound);
    const precision = Math.min(value.length, bound.length, type === 'time' ? Infinity : 10);
    const [a, b] = [value.slice(0, precision), bound.slice(0, precision)];
    return a < b ? -1 : Number(a > b);
  }
  if (
    !isObject(value) ||
    !isObject(bound) ||
    typeof value.value !== 'number' ||
    typeof bound.value !== 'number'
  ) {
    return undefined;
  }
  if (bound.code === undefined || (value.code === bound.code && value.system === bound.system)) {
    return value.value - bound.value;
  }
  if (value.system !== UCUM || bound.system !== UCUM || typeof value.code !== 'string') return NaN;
  const converted = context.expressions.engine.get().convert(value.value, value.code, String(bound.code));
  return converted === undefined ? NaN : Number(converted.toPrecision(12)) - bound.value;
}
