import { isOwed, standingOf, type Standing } from '../../core/dispensing/standing';
import { patientKey, prescriptionKey } from './index-keys';
import type { Ledger } from './ledger';
import { neighboursWith, suppliesAmong } from './supplies';
import { visitsWith } from './visits';

/** No prescription is valid for longer. */
const OWED_FOR_MS = 366 * 86_400_000;

async function standingsWith(ledger: Ledger, keys: string[], except?: string): Promise<Standing[]> {
  const [visits, theirs] = await Promise.all([visitsWith(ledger, keys), neighboursWith(ledger, keys)]);
  const supplies = suppliesAmong(visits, theirs, except);
  const records = visits.flatMap(({ current }) => (current && current.id !== except ? [current] : []));
  const ids = new Set(records.flatMap(({ prescriptions }) => prescriptions.map(({ id }) => id)));
  return [...ids].flatMap((id) => standingOf(id, records, supplies) ?? []);
}

/** `except` is a visit that does not count, since it is being corrected. */
export async function readStanding(
  ledger: Ledger,
  prescriptionId: string,
  except?: string,
): Promise<Standing | null> {
  const standings = await standingsWith(ledger, [prescriptionKey(ledger.vault, prescriptionId)], except);
  return standings.find(({ prescription }) => prescription.id === prescriptionId) ?? null;
}

/** A patient's prescriptions on which packs remain. */
export async function openStandings(ledger: Ledger, patientId: string): Promise<Standing[]> {
  const standings = await standingsWith(ledger, [patientKey(ledger.vault, patientId)]);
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
  return (await standingsWith(ledger, keys))
    .filter(
      ({ prescription, items }) => wanted.has(prescriptionKey(vault, prescription.id)) && items.some(isOwed),
    )
    .sort((a, b) => Date.parse(a.since) - Date.parse(b.since));
}
