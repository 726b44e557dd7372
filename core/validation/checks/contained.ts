import type { Report } from '../walk/report';
import { descend, type Element } from '../walk/element';

import { readXhtml } from './xhtml';

const DOM_3 = { key: 'dom-3', human: 'A contained resource must be referred to, or refer to its container' };
const LINK_TYPES = new Set(['uri', 'url', 'canonical']);

/** dom-3 as published cannot be evaluated, and mended it takes quadratic time, so it is checked here. */
export function checkContained(resource: Element, report: Report): void {
  const contained = resource.children('contained');
  if (contained.length === 0) return;
  const links = localLinks(resource);
  const ids = new Set<string>();
  for (const inner of contained) {
    if (inner.broken) continue;
    const id = inner.text('id');
    if (id === undefined) report.error(inner, 'containedWithoutId', {});
    else if (ids.has(id)) report.error(inner, 'duplicateId', { id });
    else if (!links.has(`#${id}`) && !localLinks(inner).has('#')) report.error(inner, 'invariant', DOM_3);
    if (id !== undefined) ids.add(id);
  }
}

function localLinks(resource: Element): Set<string> {
  const links = new Set<string>();
  descend(resource, ({ value, type, field }) => {
    if (typeof value !== 'string') return true;
    if (type === 'xhtml') for (const link of readXhtml(value).links) links.add(link);
    else if (value.startsWith('#') && (field?.name === 'reference' || LINK_TYPES.has(type))) links.add(value);
    return true;
  });
  return links;
}
