import { isOwed, standingsAmong, type Standing } from '../../core/visit/standing';
import type { Supply } from '../../core/visit/supply';
import { patientKey, prescriptionKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { heldUnder, neighboursWith, suppliesAmong } from './supplies';
import { visitsWith, type VisitHistory } from './visits';

/** No prescription is valid for longer. */
const OWED_FOR_MS = 366 * 86_400_000;

function standingsIn([visits, theirs]: [VisitHistory[], Supply[]], except?: string): Standing[] {
  const records = visits.flatMap(({ current }) => (current && current.id !== except ? [current] : []));
  return standingsAmong(records, suppliesAmong(visits, theirs, except));
}

/** `except` is a visit that does not count, since it is being corrected. */
export async function readStanding(
  ledger: Ledger,
  prescriptionId: string,
  except?: string,
): Promise<Standing | null> {
  const standings = standingsIn(
    await heldUnder(ledger, [prescriptionKey(ledger.vault, prescriptionId)]),
    except,
  );
  return standings.find(({ prescription }) => prescription.id === prescriptionId) ?? null;
}

/** A patient's prescriptions on which packs remain. */
export async function openStandings(ledger: Ledger, patientId: string): Promise<Standing[]> {
  const standings = standingsIn(await heldUnder(ledger, [patientKey(ledger.vault, patientId)]));
  return standings.filter(
    ({ patient, items }) =>
      patient?.id === patientId && items.some((each) => isOwed(each) || each.state === 'repeatable'),
  );
}

/** Prescriptions of which the pharmacy owes something, the longest waiting first. */
export async function owedStandings(ledger: Ledger): Promise<Standing[]> {
  const { db, vault, now } = ledger;
  const keys = await db.owed
    .where('time')
    .above(now().getTime() - OWED_FOR_MS)
    .primaryKeys();
  const wanted = new Set(keys);
  return standingsIn(await Promise.all([visitsWith(ledger, keys), neighboursWith(ledger, keys)]))
    .filter(
      ({ prescription, items }) => wanted.has(prescriptionKey(vault, prescription.id)) && items.some(isOwed),
    )
    .sort((a, b) => Date.parse(a.since) - Date.parse(b.since));
}
