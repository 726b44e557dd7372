import { dayOf, instantOf } from '../../core/calendar';
import { linksOf, messageIdOf, readMessage } from '../../core/care/read-message';
import { COUNTRIES } from '../../core/countries/countries';
import type { Patient, Pharmacy } from '../../core/visit/visit';
import type { Setback } from '../../core/dossier/exchange';
import { pull } from '../../core/dossier/pull';
import { token } from '../../core/dossier/search-query';
import type { Held } from '../../core/dossier/server';
import { readCare } from '../queries/care';
import type { Ledger } from '../ledger/ledger';
import { hasMessages } from '../queries/messages';
import { receiveMessage } from '../commands/messages';
import { readCursor } from '../queries/neighbours';
import { saveCursor } from '../commands/neighbours';
import { readProfile } from '../queries/patients';
import { readSettings } from '../queries/settings';
import type { DossierClient } from './dossier-client';

async function patientAmong(ledger: Ledger, pharmacy: Pharmacy, ids: string[]): Promise<Patient | undefined> {
  for (const id of ids) {
    const scan = COUNTRIES[pharmacy.country].readScan(id, dayOf(instantOf(ledger.now())));
    const profile = await readProfile(ledger, scan.kind === 'patient' ? scan.id : id);
    if (profile) return profile.patient;
    if (scan.kind !== 'patient') continue;
    const { kind, ...fromCode } = scan;
    return { ...fromCode, family: null, given: null };
  }
  return undefined;
}

async function take(
  ledger: Ledger,
  client: DossierClient,
  { pharmacy, dossier }: { pharmacy: Pharmacy; dossier: string },
  held: Held,
): Promise<Setback | null> {
  if (await ledger.db.care.get(messageIdOf(held, dossier))) return null;
  const linked = new Map<string, Held>();
  for (const reference of linksOf(held)) {
    const found = await client.server.read(reference);
    if (!found.ok) return found.error;
    if (found.value) linked.set(reference, found.value);
  }
  const now = ledger.now();
  const readPersonId = (text: string): string | null =>
    COUNTRIES[pharmacy.country].readPersonId(text, dayOf(instantOf(now)));
  const read = readMessage(held, { dossier, now, linked, readPersonId });
  if (!read) return null;
  const { message: content, patientIds } = read;
  const [parent] = await readCare(ledger, content.inResponseTo ? [content.inResponseTo.id] : []);
  const patient = (await patientAmong(ledger, pharmacy, patientIds)) ?? parent?.patient;
  if (patient) await receiveMessage(ledger, { kind: 'message', content, patient, pharmacy, shared: false });
  return null;
}

/** Brings in messages addressed to the pharmacy, once this counter has written one. The cursor follows their storing. */
export async function pullMessages(
  ledger: Ledger,
  client: DossierClient,
  goOn: () => boolean,
): Promise<Setback | null> {
  const { pharmacy } = await readSettings(ledger);
  if (!pharmacy || !(await hasMessages(ledger))) return null;
  const dossier = await client.identity();
  const us = token(COUNTRIES[pharmacy.country].care.pharmacyIdentifier(pharmacy));
  // An answer names the pharmacy by a link to its resource, or by its number alone.
  for (const filter of [`recipient:Organization.identifier=${us}`, `recipient:identifier=${us}`]) {
    const feed = `${dossier} ${filter}`;
    let setback: Setback | null = null;
    const since = await readCursor(ledger, feed);
    const pulled = await pull(
      client.server,
      { type: 'Communication', filter, includes: [] },
      since,
      async (page, cursor) => {
        for (const held of page.filter(({ resourceType }) => resourceType === 'Communication')) {
          setback = await take(ledger, client, { pharmacy, dossier }, held);
          if (setback) return false;
        }
        await saveCursor(ledger, feed, cursor);
        return goOn();
      },
    );
    if (!pulled.ok) return pulled.error;
    if (setback) return setback;
  }
  return null;
}
