import type { Recall } from '../../core/recalls/recall';
import { traceRecall, type Recipient, type Sources, type Trace } from '../../core/recalls/recall-trace';
import { fullName } from '../../core/visit/visit';
import { lotKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { readProfile } from './patients';
import { neighboursWith } from './supplies';
import { visitsWith } from './visits';

/** What this counter holds on some lots of a pack. Null stands for the lot that is not known. */
export async function readHandOvers(
  ledger: Ledger,
  code: string,
  lots: readonly (string | null)[],
): Promise<Omit<Sources, 'dossier'>> {
  const keys = lots.map((lot) => lotKey(ledger.vault, code, lot));
  const [visits, neighbours] = await Promise.all([visitsWith(ledger, keys), neighboursWith(ledger, keys)]);
  return { here: visits.map((visit) => ({ ...visit, conceded: visit.state === 'differs' })), neighbours };
}

/** The trace, with each patient's name and telephone as this counter now has them. */
export async function namedTrace(ledger: Ledger, recall: Recall, sources: Sources): Promise<Trace> {
  async function named(recipient: Recipient): Promise<Recipient> {
    const patient = recipient.patientId && (await readProfile(ledger, recipient.patientId))?.patient;
    if (!patient) return recipient;
    return {
      ...recipient,
      patientName: fullName(patient) || recipient.patientName,
      phone: patient.details?.phone,
    };
  }
  const { recalled, unknownLot } = traceRecall(recall, sources);
  return {
    recalled: await Promise.all(recalled.map(named)),
    unknownLot: await Promise.all(unknownLot.map(named)),
  };
}
