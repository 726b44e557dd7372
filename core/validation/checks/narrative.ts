import type { Report } from '../walk/report';
import { descend, type Element } from '../walk/element';
import type { Context } from './context';
import { readXhtml } from './xhtml';

/** txt-1 and txt-2, and that each link within the page leads somewhere. */
export function checkNarrative(narrative: Element, context: Context, report: Report): void {
  const div = narrative.child('div');
  if (typeof div?.value !== 'string' || div.broken) return;
  const { fault, hasContent, links } = readXhtml(div.value);
  if (fault !== undefined) return report.error(div, 'narrativeInvalid', { markup: fault });
  if (!hasContent) return report.error(div, 'emptyElement', { name: 'div' });
  for (const reference of links) {
    if (!reference.startsWith('#') || reference === '#') continue;
    context.anchors ??= anchorsAround(div);
    if (!context.anchors.has(reference.slice(1))) report.error(div, 'referenceNotFound', { reference });
  }
}

/** A document's narratives are shown as one page, so a link may lead anywhere in the input. */
function anchorsAround(element: Element): Set<string> {
  if (element.parent) return anchorsAround(element.parent);
  const anchors = new Set<string>();
  descend(element, ({ value, type, field }) => {
    if (typeof value !== 'string') return true;
    if (field?.name === 'id') anchors.add(value);
    if (type === 'xhtml') for (const anchor of readXhtml(value).anchors) anchors.add(anchor);
    return true;
  });
  return anchors;
}
