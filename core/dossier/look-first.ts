import type { Bundle, BundleEntry } from 'fhir/r4';
import { feed, SEVERAL_MATCHES, type FeedOutcome, type Receipt } from './feed';
import { referenceTo, type Server } from './server';

/**
 * Feeds a Bundle after settling some of its conditions by searching: for a server that may ignore `ifNoneExist`,
 * and after an attempt whose outcome is unknown. What is there already is referred to, and not sent again.
 */
export async function feedLookingFirst(
  server: Server,
  bundle: Bundle,
  doubts: (type: string) => boolean,
): Promise<FeedOutcome> {
  const present: Receipt = [];
  const rest: BundleEntry[] = [];
  const references = new Map<string, string>();
  for (const entry of bundle.entry ?? []) {
    const { url = '', ifNoneExist } = entry.request ?? {};
    const found = ifNoneExist !== undefined && doubts(url) ? await server.matches(url, ifNoneExist) : null;
    if (found?.ok === false) return { kind: 'setback', setback: found.error };
    const [match, another] = found?.value ?? [];
    if (another) return SEVERAL_MATCHES;
    if (!match) {
      rest.push(entry);
      continue;
    }
    present.push({ fullUrl: entry.fullUrl ?? '', location: referenceTo(match), version: null });
    references.set(entry.fullUrl ?? '', referenceTo(match));
  }
  if (rest.length === 0) return { kind: 'accepted', receipt: present };
  if (present.length === 0) return feed(server.send, bundle);

  const entry = JSON.parse(JSON.stringify(rest), (key, value: string) =>
    key === 'reference' ? (references.get(value) ?? value) : value,
  ) as BundleEntry[];
  // With entries left out it may no longer be the guide's Bundle.
  const outcome = await feed(server.send, { ...bundle, meta: undefined, entry });
  return outcome.kind === 'accepted'
    ? { kind: 'accepted', receipt: [...present, ...outcome.receipt] }
    : outcome;
}
