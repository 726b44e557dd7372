import type { Secret } from '../keys/keyring';
import type { Site } from '../ledger/site';
import { attempt, StoreFault } from '../store-error';

const FREE_ATTEMPTS = 3;
const FIRST_WAIT_MS = 5_000;
const LONGEST_WAIT_MS = 15 * 60_000;

const waitAfter = (count: number): number =>
  count < FREE_ATTEMPTS ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (count - FREE_ATTEMPTS), LONGEST_WAIT_MS);

/** A full disk must not bar the way in. */
const note = ({ db, now }: Site, whose: string, count: number): Promise<unknown> =>
  attempt(async () =>
    db.setMark('wrongAttempts', {
      ...(await db.mark('wrongAttempts')),
      [whose]: { count, at: now().getTime() },
    }),
  );

/** How long until a secret may be tried again. It outlasts a restart, and moving the clock back does not lengthen it. */
export async function waitBeforeNextAttempt(site: Site): Promise<number> {
  const time = site.now().getTime();
  let longest = 0;
  for (const [whose, { count, at }] of Object.entries((await site.db.mark('wrongAttempts')) ?? {})) {
    if (time < at) await note(site, whose, count);
    longest = Math.max(longest, waitAfter(count) - Math.max(time - at, 0));
  }
  return longest;
}

/**
 * Tries a secret. The attempt counts as wrong until it proves right, so closing the window does not erase it. Each
 * secret has its own count, so signing in as oneself earns no more guesses at a colleague's.
 */
export async function throttled<T>(site: Site, secret: Secret, check: () => Promise<T | null>): Promise<T> {
  if ((await waitBeforeNextAttempt(site)) > 0) throw new StoreFault('wrong-secret', 'Too soon');
  const whose = secret.kind === 'passphrase' ? secret.operatorId : secret.kind;
  const count = ((await site.db.mark('wrongAttempts'))?.[whose]?.count ?? 0) + 1;
  await note(site, whose, count);
  const opened = await check();
  await note(site, whose, opened === null ? count : 0);
  if (opened === null) throw new StoreFault('wrong-secret');
  return opened;
}
