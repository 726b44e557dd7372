import type { History } from '../../core/visit/amendment';
import { suppliesOf, withdrawn, type Supply } from '../../core/visit/supply';
import type { Visit } from '../../core/visit/visit';
import { relatedKeys } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { visitsWith, type VisitHistory } from './visits';

/** What the pharmacy's other counters supplied under any of the keys. */
export async function neighboursWith({ db, vault }: Ledger, keys: string[]): Promise<Supply[]> {
  const rows = await Promise.all(keys.map((key) => db.neighbours.where('keys').equals(key).toArray()));
  return Promise.all(rows.flat().map(({ id, supply }) => vault.unseal(supply, `supply ${id}`)));
}

/** What this counter and its neighbours hold under any of a few keys. */
export async function heldUnder(ledger: Ledger, keys: string[]): Promise<[VisitHistory[], Supply[]]> {
  const { recent, visits, neighbours } = ledger.db;
  const [ours, theirs] = await Promise.all([
    Promise.all(keys.map((key) => recent.of(visits, key, () => visitsWith(ledger, [key])))),
    Promise.all(keys.map((key) => recent.of(neighbours, key, () => neighboursWith(ledger, [key])))),
  ]);
  return [[...new Map(ours.flat().map((visit) => [visit.record.id, visit])).values()], theirs.flat()];
}

/** This counter's and its neighbours' supplies under any of the keys, newest first. `except` is a visit that does not count. */
export async function suppliesWith(ledger: Ledger, keys: string[], except?: string): Promise<Supply[]> {
  return suppliesAmong(...(await heldUnder(ledger, keys)), except);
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
