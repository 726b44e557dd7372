import type { Coding } from 'fhir/r4';
import { ok, type Result } from '../result';
import type { Setback } from './exchange';
import { escapeValue, tagged } from './search-query';
import type { Held, Server } from './server';

/** A write is stamped when it begins and seen when it commits, so each pull goes over this much again. */
const OVERLAP_MS = 5 * 60_000;

export interface Feed {
  type: 'MedicationDispense' | 'Provenance';
  tag: Coding;
  includes: string[];
}

/** Messages are found by whom they are for. */
export interface Inbox {
  type: 'Communication';
  filter: string;
  includes: string[];
}

/** Stores a page and its cursor together, and answers whether to go on. */
export type Commit = (resources: Held[], cursor: string | null) => Promise<boolean>;

/** Reads, oldest first, what has changed since the cursor, which is a time by the server's own clock. */
export async function pull(
  server: Server,
  feed: Feed | Inbox,
  since: string | null,
  commit: Commit,
): Promise<Result<null, Setback>> {
  const { type, includes } = feed;
  const from =
    since && `_lastUpdated=ge${escapeValue(new Date(Date.parse(since) - OVERLAP_MS).toISOString())}`;
  const parts = [
    'tag' in feed ? tagged(feed.tag) : feed.filter,
    from,
    '_sort=_lastUpdated',
    '_count=100',
    ...includes.map((name) => `_include=${type}:${name}`),
  ];
  let path: string | null = `${type}?${parts.filter(Boolean).join('&')}`;
  let cursor = since;
  let searchedAt: string | undefined;
  const visited = new Set<string>();
  while (path !== null && !visited.has(path)) {
    visited.add(path);
    const page = await server.page(path);
    if (!page.ok) return page;
    if (!page.value) break;
    const { resources, next } = page.value;
    if (visited.size === 1) ({ searchedAt } = page.value);
    const stamps = resources.map(({ resourceType, meta }) => resourceType === type && meta?.lastUpdated);
    // Without the time of the search, a quiet pharmacy would read its last five minutes for ever.
    for (const stamp of [...stamps, next === null && searchedAt]) {
      if (stamp && Date.parse(stamp) > (cursor === null ? 0 : Date.parse(cursor))) cursor = stamp;
    }
    if (!(await commit(resources, cursor))) break;
    path = next;
  }
  return ok(null);
}
