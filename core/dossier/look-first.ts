import type { Bundle, BundleEntry } from 'fhir/r4';
import { feed, SEVERAL_MATCHES, type FeedOutcome, type Receipt } from './feed';
import { referenceTo, type Server } from './server';

export interface Doubts {
  /** An earlier attempt may have arrived. */
  unsure: boolean;
  /** Types for which the server may ignore `ifNoneExist`. */
  unconditional: string[];
}

/**
 * Feeds a Bundle after settling its doubtful conditions by searching. If all of it is there, nothing is written.
 * What is there is left out only where the server might double it: a condition still holds if the write arrives
 * late, and a reference to what was found may not.
 */
export async function feedLookingFirst(
  server: Server,
  bundle: Bundle,
  { unsure, unconditional }: Doubts,
): Promise<FeedOutcome> {
  const present: Receipt = [];
  const rest: BundleEntry[] = [];
  const leftOut: Receipt = [];
  for (const entry of bundle.entry ?? []) {
    const { url = '', ifNoneExist } = entry.request ?? {};
    const mayDouble = unconditional.includes(url);
    const found =
      ifNoneExist !== undefined && (unsure || mayDouble) ? await server.matches(url, ifNoneExist) : null;
    if (found?.ok === false) return { kind: 'setback', setback: found.error };
    const [match, another] = found?.value ?? [];
    if (another) return SEVERAL_MATCHES;
    const line = match && { fullUrl: entry.fullUrl ?? '', location: referenceTo(match), version: null };
    if (line) present.push(line);
    if (line && mayDouble) leftOut.push(line);
    else rest.push(entry);
  }
  if (present.length === (bundle.entry?.length ?? 0)) return { kind: 'accepted', receipt: present };
  if (leftOut.length === 0) return feed(server.send, bundle);

  const references = new Map(leftOut.map(({ fullUrl, location }) => [fullUrl, location]));
  const entry = JSON.parse(JSON.stringify(rest), (key, value: string) =>
    key === 'reference' ? (references.get(value) ?? value) : value,
  ) as BundleEntry[];
  // With entries left out it may no longer be the guide's Bundle.
  const outcome = await feed(server.send, { ...bundle, meta: undefined, entry });
  return outcome.kind === 'accepted'
    ? { kind: 'accepted', receipt: [...leftOut, ...outcome.receipt] }
    : outcome;
}
