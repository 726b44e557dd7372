import { sha1 } from '@noble/hashes/legacy.js';
import { isAbsoluteUri } from '../canonical';
import type { Report } from '../walk/report';
import type { Element } from '../walk/element';
import type { Context } from './context';

export const UCUM = 'http://unitsofmeasure.org';

export function checkAbsolute(element: Element | undefined, report: Report): boolean {
  if (typeof element?.value !== 'string' || element.broken) return false;
  if (isAbsoluteUri(element.value)) return true;
  report.error(element, 'notAbsolute', { value: element.value });
  return false;
}

export function checkIdentifier(identifier: Element, _: Context, report: Report): void {
  const system = identifier.child('system');
  checkAbsolute(system, report);
  if (system?.value === 'urn:ietf:rfc:3986') checkAbsolute(identifier.child('value'), report);
}

export function checkCoding(coding: Element, context: Context, report: Report): void {
  const [system, code] = [coding.text('system'), coding.text('code')];
  if (system === undefined) {
    if (code !== undefined) report.warn(coding, 'codeWithoutSystem', { code });
    return;
  }
  // As for the reference validator, a local system is tolerated among a concept's translations.
  if (coding.parent?.type === 'CodeableConcept' && !isAbsoluteUri(system))
    return report.warn([coding, 'system'], 'notAbsolute', { value: system });
  if (!checkAbsolute(coding.child('system'), report) || code === undefined) return;
  const { terminology } = context.library;
  const codes = terminology.codes(system);
  if (codes) {
    if (codes.has(code)) return;
    if (codes.complete) return report.error(coding, 'codeNotInSystem', { code, system });
    if (!context.fragments.has(system)) report.add('information', coding, 'codeUnlisted', { system });
    context.fragments.add(system);
  } else if (system === UCUM) {
    if (!context.expressions.engine.get().isUnit(code))
      report.error(coding, 'codeNotInSystem', { code, system });
  } else if (terminology.isValueSet(system)) {
    report.error([coding, 'system'], 'systemIsValueSet', { system });
  } else {
    report.warn(coding, 'unknownCodeSystem', { system });
  }
}

/** A unit without a system is qty-3's to report. */
export function checkQuantity(quantity: Element, context: Context, report: Report): void {
  if (quantity.child('system')) checkCoding(quantity, context, report);
}

export function checkAttachment(attachment: Element, _: Context, report: Report): void {
  const [data, size, hash] = ['data', 'size', 'hash'].map((name) => attachment.child(name));
  if (typeof data?.value !== 'string' || data.broken || (!size && !hash)) return;
  const content = atob(data.value.replace(/\s+/g, ''));
  if (typeof size?.value === 'number' && size.value !== content.length) {
    report.error(size, 'attachmentMismatch', { name: 'size' });
  }
  if (typeof hash?.value !== 'string') return;
  const bytes = new Uint8Array(content.length).map((_, index) => content.charCodeAt(index));
  if (btoa(String.fromCharCode(...sha1(bytes))) !== hash.value.replace(/\s+/g, '')) {
    report.error(hash, 'attachmentMismatch', { name: 'hash' });
  }
}

export function checkMeta(meta: Element, _: Context, report: Report): void {
  const labels = meta.children('security');
  if (labels.length < 2) return;
  const seen = new Set<string>();
  for (const label of labels) {
    const code = `${label.text('system') ?? ''}#${label.text('code') ?? ''}`;
    if (seen.has(code)) report.error(label, 'duplicateLabel', { code });
    seen.add(code);
  }
}
