import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import type { CalendarDate } from '../../core/calendar';
import type { Allergy } from '../../core/medicines/allergies/allergy';
import { profileAfter } from '../../core/patient/patient-profile';
import { linesOf, type VisitRecord } from '../../core/visit/visit';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { createHost } from '../../host/create-host';
import { Database } from '../../workstation/tables/database';
import { chain, PAGE } from '../../workstation/entries/entries';
import type { Change, LedgerEvent } from '../../workstation/entries/events';
import { KDF_COST } from '../../workstation/keys/keyring';
import { createStore } from '../../workstation/ledger/open-store';
import { fromHost, valueOf } from '../../workstation/store-error';
import { digestOf } from '../../workstation/keys/vault';
import type { InventedYears } from './invented-years';

// Dexie looks for IndexedDB when it is first imported, which may have been before this file.
Object.assign(Dexie.dependencies, { indexedDB, IDBKeyRange });

export const SECRETS = {
  passphrase: 'a passphrase for benchmarks',
  pin: '2468',
  recoveryKey: '0123-4567-89AB-CDEF-GHJK-MNPQ-RSTV-WXYZ',
};

/** A class, and a word that sends each review to the catalogue in vain. */
const ALLERGIES: Allergy[] = [
  { kind: 'class', atc: 'J01C', name: 'Penicilline' },
  { kind: 'ingredient', name: 'lattice' },
];

/** What a visit leaves in the ledger: the look at its patient, its record, and the dossier's answer. */
function changesOf(record: VisitRecord): Change[] {
  const { id, patient, performer, confirmedAt, checkedWith } = record;
  const receipt = Array.from({ length: 3 + 3 * linesOf(record).length }, () => ({
    fullUrl: `urn:uuid:${crypto.randomUUID()}`,
    location: `MedicationDispense/${crypto.randomUUID()}`,
    version: '1',
  }));
  const profile = profileAfter(record, null);
  const events: LedgerEvent[] = [
    { type: 'patient-viewed', patientId: patient?.id ?? '' },
    { type: 'visit-confirmed', record, profile: profile && { ...profile, allergies: ALLERGIES } },
    { type: 'delivery-sent', of: 'visit', recordId: id, revision: id, receipt, rules: checkedWith },
  ];
  return events.map((event) => ({ id: crypto.randomUUID(), at: confirmedAt, actor: performer.id, event }));
}

/** Sets up a pharmacy and writes its years to the journal alone. The app builds its database from that. */
export async function fillJournal(
  dataDir: string,
  years: InventedYears,
  lastDay: CalendarDate,
): Promise<void> {
  const host = createHost({ shell: 'browser', practiceOnly: false, dataDir });
  const db = new Database(crypto.randomUUID());
  try {
    await db.open();
    await fromHost(host.chooseWorkspace({ workspace: 'real' }));
    const site = {
      host,
      workspace: 'real' as const,
      db,
      now: () => new Date('2000-01-01'),
      kdfCost: KDF_COST,
    };
    const founding = { pharmacy: SAMPLE_PHARMACY, owner: SAMPLE_PHARMACIST, secrets: SECRETS };
    const { store, owner } = valueOf(await createStore(site, founding));
    const { copies, vault } = store.ledger;

    let head: { seq: number; digest: string | null } = await db.head();
    let page: Change[] = [];
    async function flush(): Promise<void> {
      const entries = await chain(vault, head, page);
      const last = entries.at(-1);
      if (!last) return;
      await copies.appendToJournal(entries);
      head = { seq: last.seq, digest: digestOf(last.sealed) };
      page = [];
    }
    for (const record of years.visits(lastDay, { id: owner.id, ...SAMPLE_PHARMACIST })) {
      if (page.push(...changesOf(record)) >= PAGE) await flush();
    }
    await flush();
  } finally {
    db.close();
    await host.close();
  }
}
