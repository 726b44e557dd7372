import { getReferenceString, toPeriod } from '@medplum/core';
import type { IncludeTarget, SearchRequest, SortRule, WithId } from '@medplum/core';
import type { Bundle, BundleEntry, Resource } from '@medplum/fhirtypes';
import { refusal } from './refusal';
import type { ResourceStore, Stored } from './resource-store';
import { findMatches } from './search-filters';
import { parameterOf, tokensAt, valuesAt } from './search-parameters';

const DEFAULT_COUNT = 50;
const MAX_COUNT = 1000;
const CURSOR_SEPARATOR = '~';

/** A match's sort keys, then the order in which it was written. */
type Position = string[];

function positionReader(type: string, rules: SortRule[]): (stored: Stored) => Position {
  const paths = rules.map(({ code }) => {
    const parameter = parameterOf(type, code);
    if (parameter?.type === 'date') return parameter.path;
    throw refusal(400, 'not-supported', `${type} cannot be sorted by "${code}": only by a date.`);
  });
  return ({ resource, order }) => [
    ...paths.map((path) => toPeriod(valuesAt(resource, path)[0])?.start ?? ''),
    String(order).padStart(10, '0'),
  ];
}

function compare(a: Position, b: Position, rules: SortRule[]): number {
  const index = a.findIndex((key, place) => key !== b[place]);
  if (index < 0) return 0;
  const ascending = (a[index] ?? '') < (b[index] ?? '') ? -1 : 1;
  return rules[index]?.descending ? -ascending : ascending;
}

function included(store: ResourceStore, page: Resource[], targets: IncludeTarget[]): WithId<Resource>[] {
  const found = targets.flatMap(({ resourceType, searchParam, modifier }) => {
    const parameter = parameterOf(resourceType, searchParam);
    if (parameter?.type !== 'reference' || modifier) {
      throw refusal(400, 'not-supported', `"${resourceType}:${searchParam}" cannot be included.`);
    }
    return page
      .filter((resource) => resource.resourceType === resourceType)
      .flatMap((resource) => tokensAt(resource, parameter.path))
      .flatMap(({ value = '' }) => store.resolve(value) ?? []);
  });
  return [...new Set(found)];
}

export const entryOf = (baseUrl: string, resource: WithId<Resource>): BundleEntry<WithId<Resource>> => ({
  fullUrl: `${baseUrl}/${getReferenceString(resource)}`,
  resource,
});

/**
 * One page of a search. The next begins after this one's last position and not at an offset, so a write
 * between two pages makes no match be skipped. `query` is the search as it was asked, for the links.
 */
export function searchPage(
  store: ResourceStore,
  search: SearchRequest,
  { baseUrl, query }: { baseUrl: string; query: URLSearchParams },
): Bundle<WithId<Resource>> {
  const { resourceType, filters = [], sortRules = [], count = DEFAULT_COUNT, offset = 0 } = search;
  if (!(count >= 0 && offset >= 0)) throw refusal(400, 'invalid', '_count and _offset take a whole number.');
  if (search.revInclude) throw refusal(400, 'not-supported', '_revinclude is not supported.');

  const positionOf = positionReader(resourceType, sortRules);
  const cursor = search.cursor?.split(CURSOR_SEPARATOR);
  const matches = findMatches(store, resourceType, filters);
  const remaining = matches
    .map((stored) => ({ resource: stored.resource, position: positionOf(stored) }))
    .filter(({ position }) => !cursor || compare(position, cursor, sortRules) > 0)
    .sort((a, b) => compare(a.position, b.position, sortRules))
    .slice(cursor ? 0 : offset);
  const page = remaining.slice(0, Math.min(count, MAX_COUNT));

  const link = [{ relation: 'self', url: `${baseUrl}/${resourceType}?${query}` }];
  const last = page.at(-1);
  if (last && remaining.length > page.length) {
    const next = new URLSearchParams(query);
    next.set('_cursor', last.position.join(CURSOR_SEPARATOR));
    link.push({ relation: 'next', url: `${baseUrl}/${resourceType}?${next}` });
  }

  const resources = page.map(({ resource }) => resource);
  const entries = (found: WithId<Resource>[], mode: 'match' | 'include') =>
    found.map((resource) => ({ ...entryOf(baseUrl, resource), search: { mode } }));
  const entry = [
    ...entries(resources, 'match'),
    ...entries(included(store, resources, search.include ?? []), 'include'),
  ];
  return { resourceType: 'Bundle', type: 'searchset', total: matches.length, link, ...(last && { entry }) };
}
