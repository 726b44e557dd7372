import type { Bundle } from 'fhir/r4';
import { afterRace, type Conflict } from './amend';
import { receiptFor, SEVERAL_MATCHES, type FeedOutcome, type Receipt } from './feed';
import { feedLookingFirst, type Doubts } from './look-first';
import { isUntouched, readOwned } from './owned';
import { sameContent } from './same-content';
import type { Server } from './server';
import { update } from './withdrawal';

/**
 * Brings one resource to the last of its versions, from whichever of them the server has, or none. It reads first
 * and writes under `If-Match`, so it can be repeated, and never overwrites somebody else's change. A mistake that
 * never reached the server is not written there to be withdrawn.
 */
export async function revise(
  server: Server,
  versions: Bundle[],
  options: { written: Receipt; doubts: Doubts; isMistake: boolean },
  isRetry = false,
): Promise<FeedOutcome | Conflict> {
  const read = await readOwned(server, versions);
  if (!read.ok) return { kind: 'setback', setback: read.error };
  const [owned] = read.value;
  const bundle = versions.at(-1);
  if (!owned?.wanted || !bundle) throw new Error('There is no resource of ours to revise');
  const { fullUrl, wanted } = owned;
  const [held, another] = owned.held;
  if (another) return SEVERAL_MATCHES;
  const seen = held ? [receiptFor(fullUrl, held)] : [];
  if (!isUntouched(owned, options.written)) return { kind: 'conflict', resources: owned.held, seen };
  if (!held && options.isMistake && !options.doubts.unsure) return { kind: 'accepted', receipt: [] };
  if (held && sameContent(wanted, held)) return { kind: 'accepted', receipt: seen };

  const entry = bundle.entry?.map((each) =>
    held && each.fullUrl === fullUrl ? { ...update(held, wanted), fullUrl } : each,
  );
  const outcome = await feedLookingFirst(server, { ...bundle, entry }, options.doubts);
  const again = isRetry ? null : () => revise(server, versions, options, true);
  if (outcome.kind !== 'accepted') return afterRace(outcome, again);
  if (held || outcome.receipt.some((line) => line.fullUrl === fullUrl && line.version !== null))
    return outcome;
  // It was found rather than created: an earlier version, which had timed out, arrived after our read.
  return (
    again?.() ?? {
      kind: 'setback',
      setback: { cause: 'bad-reply', detail: `${owned.type} is not found by search` },
    }
  );
}
