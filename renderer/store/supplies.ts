import type { History } from '../../core/dispensing/amendment';
import { suppliesOf, withdrawn, type Supply } from '../../core/dispensing/supply';
import type { Visit } from '../../core/dispensing/visit';
import { relatedKeys } from './index-keys';
import type { Ledger } from './ledger';
import { visitsWith } from './visits';

/** What the pharmacy's other counters supplied under any of the keys. */
export async function neighboursWith({ db, vault }: Ledger, keys: string[]): Promise<Supply[]> {
  const rows = await Promise.all(keys.map((key) => db.neighbours.where('keys').equals(key).toArray()));
  return Promise.all(rows.flat().map(({ id, supply }) => vault.unseal(supply, `supply ${id}`)));
}

/** This counter's and its neighbours' supplies under any of the keys, newest first. `except` is a visit that does not count. */
export async function suppliesWith(ledger: Ledger, keys: string[], except?: string): Promise<Supply[]> {
  const [visits, theirs] = await Promise.all([visitsWith(ledger, keys), neighboursWith(ledger, keys)]);
  return suppliesAmong(visits, theirs, except);
}

export function suppliesAmong(
  visits: readonly History[],
  theirs: readonly Supply[],
  except?: string,
): Supply[] {
  const ours = visits.flatMap((visit) =>
    visit.record.id === except ? suppliesOf(visit).map(withdrawn) : suppliesOf(visit),
  );
  // Ours come last: a record that was pulled before it was restored is in both.
  const all = new Map([...theirs, ...ours].map((supply) => [supply.id, supply]));
  return [...all.values()].sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
}

/** What shares the visit's patient, a prescription or a serial. */
export const earlierSupplies = (ledger: Ledger, visit: Visit): Promise<Supply[]> =>
  suppliesWith(ledger, relatedKeys(ledger.vault, visit), visit.id);
