import type { Setback } from './exchange';

const FIRST_MS = 2_000;
const LONGEST_MS = 60_000;
const LONGEST_ASKED_MS = 3_600_000;
/** Trying a refused login often could get the account locked. */
const AFTER_LOGIN_MS = 900_000;

/** Doubles with each failure, with jitter so that a region's counters do not all return at once. */
export function retryDelayMs(failures: number, setback: Setback, random: number): number {
  if (setback.cause === 'login') return AFTER_LOGIN_MS;
  const backoff = Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS) * (0.75 + random / 4);
  return Math.max(backoff, Math.min((setback.retryAfterSeconds ?? 0) * 1000, LONGEST_ASKED_MS));
}

/** Whether the next record would fare no better. The others may be caused by the record that was sent. */
export const concernsTheLine = ({ cause }: Setback): boolean =>
  !['server-error', 'bad-reply', 'bad-request', 'reply-too-large', 'timeout'].includes(cause);
