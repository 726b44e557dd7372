import { isAbsoluteUri } from '../canonical';
import type { Report } from '../walk/report';
import { descend, type Element } from '../walk/element';
import { entryOf, parseRestful } from '../walk/resolver';
import type { Context } from './context';

const FULL_URL_OPTIONAL = new Set(['transaction', 'batch', 'transaction-response', 'batch-response']);
const PAGING_LINKS = new Set(['first', 'previous', 'prev', 'next', 'last']);

/** The rules of https://hl7.org/fhir/R4/bundle.html that are not invariants. */
export function checkBundle(bundle: Element, context: Context, report: Report): void {
  const type = bundle.text('type');
  if (type === undefined) return;
  const entries = bundle.children('entry');
  checkLinks(bundle, type, report);
  for (const entry of entries) {
    if (entry.broken) continue;
    checkFullUrl(entry, type, context, report);
    if (type === 'transaction' || type === 'batch') checkRequest(entry, context, report);
  }
  if (type === 'document' || type === 'message') checkGraph(entries, type, context, report);
  if (type === 'searchset') checkSearchResults(bundle, context, report);
}

function checkLinks(bundle: Element, type: string, report: Report): void {
  const seen = new Set<string>();
  for (const link of bundle.children('link')) {
    const relation = link.text('relation') ?? '';
    const isPaging = PAGING_LINKS.has(relation);
    const isMisplaced = isPaging && type !== 'searchset' && type !== 'history';
    const isRepeated = seen.has(relation) && (isPaging || relation === 'self');
    if (isMisplaced || isRepeated) report.error([link, 'relation'], 'linkNotAllowed', { relation, type });
    seen.add(relation);
  }
}

function checkFullUrl(entry: Element, type: string, context: Context, report: Report): void {
  const [fullUrl, resource] = [entry.text('fullUrl'), entry.child('resource')];
  if (fullUrl === undefined) {
    if (!FULL_URL_OPTIONAL.has(type)) report.error([entry, 'fullUrl'], 'fullUrlMissing', {});
    return;
  }
  if (!isAbsoluteUri(fullUrl)) return report.error([entry, 'fullUrl'], 'notAbsolute', { value: fullUrl });
  const address = parseRestful(fullUrl);
  if (!address || !resource || resource.broken || !context.library.types.isResourceType(address.type)) return;
  if (address.type !== resource.type || address.id !== resource.text('id')) {
    report.error([entry, 'fullUrl'], 'fullUrlMismatch', { fullUrl });
  }
}

/** A warning, since the reference validator passes such an entry. A server will not. */
function checkRequest(entry: Element, context: Context, report: Report): void {
  const [request, resource] = [entry.child('request'), entry.child('resource')];
  const [method, url] = [request?.text('method'), request?.text('url')];
  if (!request || url === undefined || (method !== 'POST' && method !== 'PUT') || url.includes('$')) return;
  const type = url.split(/[/?]/, 1)[0] ?? '';
  if (!resource || (type !== resource.type && context.library.types.isResourceType(type))) {
    report.warn(request, 'entryRequest', { method, url });
  }
}

/** A document or a message holds what its first resource refers to, and nothing unconnected. */
function checkGraph(entries: readonly Element[], type: string, context: Context, report: Report): void {
  const [first] = entries;
  const head = first?.child('resource');
  if (!first || head?.type !== (type === 'document' ? 'Composition' : 'MessageHeader')) return;
  const neighbours = new Map(entries.map((entry) => [entry, [] as Element[]]));
  for (const entry of entries) {
    descend(entry, (element) => {
      const isReference = element.type === 'Reference';
      if (!isReference && !isLink(element)) return true;
      const target = context.resolve(element);
      const other = target && entryOf(target);
      const reference = element.text('reference');
      if (other) {
        neighbours.get(entry)?.push(other);
        neighbours.get(other)?.push(entry);
      } else if (
        reference !== undefined &&
        element.resource === head &&
        MUST_BE_INCLUDED.test(element.field?.path ?? '')
      ) {
        report.error(element, 'referenceNotFound', { reference });
      }
      return true;
    });
  }
  const reached = new Set([first, ...stylesheetsOf(first.resource, report)]);
  for (const entry of reached) for (const other of neighbours.get(entry) ?? []) reached.add(other);
  for (const entry of entries) {
    if (reached.has(entry)) continue;
    report.add(type === 'document' ? 'error' : 'warning', entry, 'entryUnreachable', { type: head.type });
  }
}

/** The entries that the Bundle's own links name as its stylesheets. */
function stylesheetsOf(bundle: Element, report: Report): Element[] {
  return bundle.children('link').flatMap((link) => {
    const reference = link.text('url');
    if (link.text('relation') !== 'stylesheet' || reference === undefined) return [];
    const found = bundle.children('entry').find((entry) => {
      const resource = entry.child('resource');
      return reference === entry.text('fullUrl') || reference === `${resource?.type}/${resource?.text('id')}`;
    });
    if (!found && !isAbsoluteUri(reference)) report.error([link, 'url'], 'referenceNotFound', { reference });
    return found ?? [];
  });
}

const MUST_BE_INCLUDED = /^(Composition\.(?!relatesTo)|MessageHeader\.focus)/;

const isLink = ({ type, field }: Element): boolean =>
  (type === 'uri' || type === 'url' || type === 'canonical') && field?.name !== 'fullUrl';

function checkSearchResults(bundle: Element, context: Context, report: Report): void {
  const self = bundle.children('link').find((link) => link.text('relation') === 'self');
  const searched = searchedTypes(self?.text('url') ?? '').filter((type) =>
    context.library.types.isResourceType(type),
  );
  for (const entry of bundle.children('entry')) {
    const resource = entry.child('resource');
    if (!resource && !entry.broken) report.error([entry, 'resource'], 'required', { name: 'resource' });
    if (!resource || resource.broken) continue;
    const { type } = resource;
    const mode = entry.child('search')?.text('mode');
    if (mode === 'outcome') {
      if (type !== 'OperationOutcome')
        report.error(resource, 'searchResultType', { type, expected: 'OperationOutcome' });
      continue;
    }
    if (mode === undefined && type === 'OperationOutcome') continue;
    if (!resource.child('id'))
      report.add(mode === undefined ? 'warning' : 'error', resource, 'searchResultWithoutId', {});
    if (mode === 'match' && searched.length > 0 && !searched.includes(type)) {
      report.error(resource, 'searchResultType', { type, expected: searched.join(' or ') });
    }
  }
}

function searchedTypes(url: string): string[] {
  const [path = '', query = ''] = url.split('?');
  const listed = /(?:^|&)_type=([^&]*)/.exec(query)?.[1];
  return (
    listed?.split(/,|%2C/i) ??
    path
      .replace(/\/_search$/, '')
      .split('/')
      .slice(-1)
  );
}
