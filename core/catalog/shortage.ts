import type { CalendarDate } from '../calendar';

/** One row of AIFA's shortage list. What it does not say is null. */
export interface Shortage {
  code: string;
  /** May be in the future. */
  start: CalendarDate | null;
  expectedEnd: CalendarDate | null;
  reason: string | null;
  advice: string | null;
  /** AIFA's remark, such as which channel is affected. Not the Nota AIFA that limits reimbursement. */
  remark: string | null;
}

const lastsUntil = ({ expectedEnd }: Shortage): string => expectedEnd ?? '9999';

/**
 * Of a pack's shortages that have begun, the one expected to last longest. The expected end does not end one:
 * the list's own preface says that a pack stays in it until its holder reports that supply has resumed.
 */
export function shortageInForce(shortages: readonly Shortage[], today: CalendarDate): Shortage | undefined {
  return shortages
    .filter(({ start }) => start === null || start <= today)
    .sort((a, b) => lastsUntil(b).localeCompare(lastsUntil(a)))[0];
}

/** Keeps the order within the available packs, and within the others. */
export function availableFirst<Pack extends { code: string }>(
  packs: readonly Pack[],
  shortages: Record<string, Shortage>,
): Pack[] {
  return packs.toSorted((a, b) => Number(a.code in shortages) - Number(b.code in shortages));
}
