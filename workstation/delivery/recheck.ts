import type { Setback } from '../../core/dossier/exchange';
import { concernsTheLine } from '../../core/dossier/retry';
import { resendVisit } from '../commands/outbox';
import type { Ledger } from '../ledger/ledger';
import { readVisits } from '../queries/visits';
import { needsResending } from './deliver-visit';
import type { DossierClient } from './dossier-client';

/** Longer than a server goes on with a request that we have given up on. */
export const SETTLING_MS = 10 * 60_000;

/** A rebuilt database lists every amendment again, and the old ones have long been checked. */
const FORGOTTEN_MS = 30 * 86_400_000;

/**
 * A write that timed out can still arrive after the correction or reversal that followed it, and undo part of it.
 * So each amended visit is read back once, later, and queued again if the dossier has moved.
 */
export async function recheckAmended(
  ledger: Ledger,
  client: DossierClient,
  goOn: () => boolean,
): Promise<Setback | null> {
  const { rechecks } = ledger.db;
  const now = ledger.now().getTime();
  for (const { visitId, sentAt } of await rechecks
    .where('sentAt')
    .belowOrEqual(now - SETTLING_MS)
    .toArray()) {
    if (!goOn()) break;
    const [visit] = sentAt < now - FORGOTTEN_MS ? [] : await readVisits(ledger, [visitId]);
    if (visit?.state === 'sent' && visit.sent) {
      const moved = await needsResending(client, { ...visit, written: visit.sent.receipt, unsure: false });
      if (!moved.ok && concernsTheLine(moved.error)) return moved.error;
      if (!moved.ok) continue;
      if (moved.value) await resendVisit(ledger, visitId);
    }
    await rechecks.delete(visitId);
  }
  return null;
}
