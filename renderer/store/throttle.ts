import type { Site } from './site';
import { StoreFault } from './store-error';

const FREE_ATTEMPTS = 3;
const FIRST_WAIT_MS = 5_000;
const LONGEST_WAIT_MS = 15 * 60_000;

/** How long until a secret may be tried again. It outlasts a restart, and moving the clock back does not lengthen it. */
export async function waitBeforeNextAttempt({ db, now }: Site): Promise<number> {
  const wrong = await db.mark('wrongAttempts');
  if (!wrong || wrong.count < FREE_ATTEMPTS) return 0;
  const time = now().getTime();
  if (time < wrong.at) await db.setMark('wrongAttempts', { ...wrong, at: time });
  const wait = Math.min(FIRST_WAIT_MS * 2 ** (wrong.count - FREE_ATTEMPTS), LONGEST_WAIT_MS);
  return Math.max(wait - Math.max(time - wrong.at, 0), 0);
}

/** Tries a secret. The attempt counts as wrong until it proves right, so closing the window does not erase it. */
export async function throttled<T>(site: Site, check: () => Promise<T | null>): Promise<T> {
  if ((await waitBeforeNextAttempt(site)) > 0) throw new StoreFault('wrong-secret', 'Too soon');
  const { db, now } = site;
  const count = ((await db.mark('wrongAttempts'))?.count ?? 0) + 1;
  await db.setMark('wrongAttempts', { count, at: now().getTime() });
  const opened = await check();
  await db.setMark('wrongAttempts', { count: opened === null ? count : 0, at: now().getTime() });
  if (opened === null) throw new StoreFault('wrong-secret');
  return opened;
}
