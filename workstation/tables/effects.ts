import type { PatientProfile } from '../../core/patient/patient-profile';
import type { Effect } from './batch';
import { careSaved } from './care-effects';
import { isOutdatedBy, type OutsideEntry } from '../../core/medication-record/outside-history';
import type { OpenEntry } from '../entries/entries';
import type { Entry } from '../entries/events';
import { nameKeys, patientKey } from './index-keys';
import type { Vault } from '../keys/vault';
import { amended, confirmed } from './visit-effects';
import { deliveryEffect } from './delivery-effects';

// What each entry does to the database.

/**
 * In the ledger's own order the last word wins, whatever the clock said. A restored entry must also be the later,
 * which within one second it is only than another that was restored before it.
 */
function supersedes(entry: Entry, present: { time: number; restored?: true } | undefined): boolean {
  if (!entry.restored || !present) return true;
  return present.restored ? Date.parse(entry.at) >= present.time : Date.parse(entry.at) > present.time;
}

const stampOf = ({ at, restored }: Entry): { time: number; restored?: true } => ({
  time: Date.parse(at),
  ...(restored && { restored }),
});

async function saveSetting(vault: Vault, entry: Entry, key: string, content: unknown): Promise<Effect> {
  const row = { key, ...stampOf(entry), value: await vault.seal(content, `setting ${key}`) };
  return async (batch) => supersedes(entry, await batch.settings.get(key)) && batch.settings.put(row);
}

async function savePatient(vault: Vault, entry: Entry, profile: PatientProfile): Promise<Effect> {
  const key = patientKey(vault, profile.patient.id);
  const row = {
    key,
    nameKeys: nameKeys(vault, profile.patient),
    ...stampOf(entry),
    profile: await vault.seal(profile, `patient ${key}`),
  };
  return async (batch) =>
    supersedes(entry, entry.restored && (await batch.patients.get(key))) && batch.patients.put(row);
}

async function saveOutside(vault: Vault, patientId: string, entries: OutsideEntry[]): Promise<Effect> {
  const patient = patientKey(vault, patientId);
  const rows = await Promise.all(
    entries.map(async (entry) => {
      const key = vault.blind('outside', patientId, entry.key);
      return { key, patient, asOf: entry.asOf, entry: await vault.seal(entry, `outside ${key}`) };
    }),
  );
  return async (batch) => {
    await batch.outside.expect(rows.map(({ key }) => key));
    for (const row of rows)
      if (!isOutdatedBy(row, (await batch.outside.get(row.key)) ?? row)) batch.outside.put(row);
  };
}

async function effectsOfOne(vault: Vault, entry: Entry): Promise<(Effect | null)[]> {
  const { event } = entry;
  const remembered =
    'profile' in event && event.profile ? await savePatient(vault, entry, event.profile) : null;
  const care = ('care' in event && event.care) || [];
  const saved = await Promise.all(care.map((record) => careSaved(vault, entry, record)));
  return [...saved, await effectOf(vault, entry), remembered];
}

async function effectOf(vault: Vault, entry: Entry): Promise<Effect | null> {
  const { event } = entry;
  switch (event.type) {
    case 'visit-confirmed':
      return confirmed(vault, entry, event.record);
    case 'visit-amended':
      return amended(vault, entry, event.amendment);
    case 'delivery-sent':
    case 'delivery-refused':
    case 'delivery-contested':
    case 'delivery-requeued':
    case 'delivery-conceded':
      return deliveryEffect(vault, entry, event);
    case 'messages-read':
      return (batch) => Promise.all(event.careIds.map((id) => batch.care.update(id, { unread: 0 })));
    case 'history-imported':
      return saveOutside(vault, event.patientId, event.entries);
    case 'clash-reviewed':
      return (batch) => batch.reviewed.put({ id: event.supplyId });
    case 'pharmacy-saved':
      return saveSetting(vault, entry, 'pharmacy', event.pharmacy);
    case 'preferences-saved':
      return saveSetting(vault, entry, 'preferences', event.preferences);
    case 'rules-saved':
      return saveSetting(vault, entry, 'rules', event.rules);
    case 'tickets-saved':
      return saveSetting(vault, entry, 'tickets', { tables: event.tickets });
    case 'recall-saved':
      return saveSetting(vault, entry, `recall ${event.recall.id}`, event.recall);
    case 'operator-saved':
      return saveSetting(vault, entry, `operator ${event.operator.id}`, event.operator);
    case 'care-saved':
    case 'patient-saved':
    case 'patient-viewed':
    case 'clock-accepted':
    case 'activity':
      return null;
  }
}

export const effectsOf = async (vault: Vault, entries: readonly Entry[]): Promise<Effect[]> =>
  (await Promise.all(entries.map((entry) => effectsOfOne(vault, entry))))
    .flat()
    .filter((effect) => effect !== null);

export function visitIdOf({ event }: Entry): string | null {
  if (event.type === 'visit-confirmed') return event.record.id;
  if (event.type === 'visit-amended') return event.amendment.visitId;
  return 'of' in event && event.of === 'visit' ? event.recordId : null;
}

export const visitIdsIn = (entries: readonly OpenEntry[]): string[] => [
  ...new Set(entries.flatMap(({ entry }) => visitIdOf(entry) ?? [])),
];

/** Builds visits again from all their entries, in order. One whose confirmation is not among them is left alone. */
export async function replayOf(vault: Vault, history: readonly Entry[]): Promise<Effect[]> {
  const ids = history.flatMap(({ event }) => (event.type === 'visit-confirmed' ? event.record.id : []));
  const whole = history.filter((entry) => ids.includes(visitIdOf(entry) ?? ''));
  const effects = await Promise.all(whole.map((entry) => effectOf(vault, entry)));
  return [
    (batch) => batch.visits.delete(...ids),
    (batch) => batch.outbox.delete(...ids),
    ...effects.filter((effect) => effect !== null),
  ];
}
