import { dayOf } from '../../core/calendar';
import type { PatientProfile } from '../../core/dispensing/patient-profile';
import type { Database, Delivery, OutboxRow, SyncState } from './database';
import type { Entry } from './events';
import { nameKeys, patientKey, visitKeys } from './index-keys';
import type { Vault } from './vault';

// What each entry does to the database. Encrypting comes first, since a transaction commits as soon as it waits
// for anything but IndexedDB; the effect then runs inside it.

export type Effect = (db: Database) => Promise<unknown>;

/** In the ledger's own order the last word wins, whatever the clock said. A restored entry must also be the later. */
const supersedes = (entry: Entry, present: { time: number } | undefined): boolean =>
  !entry.restored || !present || Date.parse(entry.at) > present.time;

async function saveSetting(vault: Vault, entry: Entry, key: string, content: unknown): Promise<Effect> {
  const row = { key, time: Date.parse(entry.at), value: await vault.seal(content, `setting ${key}`) };
  return async (db) => supersedes(entry, await db.settings.get(key)) && db.settings.put(row);
}

async function savePatient(vault: Vault, entry: Entry, profile: PatientProfile): Promise<Effect> {
  const key = patientKey(vault, profile.patient.id);
  const row = {
    key,
    nameKeys: nameKeys(vault, profile.patient),
    time: Date.parse(entry.at),
    profile: await vault.seal(profile, `patient ${key}`),
  };
  return async (db) =>
    supersedes(entry, entry.restored && (await db.patients.get(key))) && db.patients.put(row);
}

/** A visit that was sent stays sent, in whatever order a restore brings the news. */
const moveTo =
  (state: Exclude<SyncState, 'local'>, visitId: string, delivery: string | null): Effect =>
  async (db) => {
    const waiting = await db.outbox.get(visitId);
    if (!waiting) return;
    await db.visits.update(visitId, { state, delivery });
    if (state === 'sent') await db.outbox.delete(visitId);
    else await db.outbox.put({ ...waiting, state, attempts: 0, lastSetback: null });
  };

async function effectOf(vault: Vault, entry: Entry): Promise<Effect | null> {
  const { event } = entry;
  switch (event.type) {
    case 'visit-confirmed': {
      const { id, confirmedAt, patient } = event.record;
      const record = await vault.seal(event.record, `visit ${id}`);
      const keys = visitKeys(vault, event.record);
      const remember = event.profile && (await savePatient(vault, entry, event.profile));
      const waiting: OutboxRow = {
        visitId: id,
        seq: entry.seq,
        state: 'queued',
        confirmedAt,
        attempts: 0,
        lastSetback: null,
      };
      return async (db) => {
        if (await db.visits.get(id)) return;
        const when = { day: dayOf(confirmedAt), time: Date.parse(confirmedAt) };
        await Promise.all([
          db.visits.add({ id, ...when, state: patient ? 'queued' : 'local', keys, record, delivery: null }),
          patient && db.outbox.add(waiting),
          db.drafts.delete(id),
          remember?.(db),
        ]);
      };
    }
    case 'visit-sent':
    case 'visit-refused': {
      const delivery = await vault.seal<Delivery>({ ...event, at: entry.at }, `delivery ${event.visitId}`);
      return moveTo(event.type === 'visit-sent' ? 'sent' : 'refused', event.visitId, delivery);
    }
    case 'visit-requeued':
      return moveTo('queued', event.visitId, null);
    case 'patient-saved':
      return savePatient(vault, entry, event.profile);
    case 'pharmacy-saved':
      return saveSetting(vault, entry, 'pharmacy', event.pharmacy);
    case 'preferences-saved':
      return saveSetting(vault, entry, 'preferences', event.preferences);
    case 'rules-saved':
      return saveSetting(vault, entry, 'rules', event.rules);
    case 'operator-saved':
      return saveSetting(vault, entry, `operator ${event.operator.id}`, event.operator);
    case 'patient-viewed':
    case 'clock-accepted':
    case 'activity':
      return null;
  }
}

export const effectsOf = async (vault: Vault, entries: readonly Entry[]): Promise<Effect[]> =>
  (await Promise.all(entries.map((entry) => effectOf(vault, entry)))).filter((effect) => effect !== null);
