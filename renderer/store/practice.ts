import { dayOf, instantOf } from '../../core/calendar';
import { COUNTRIES } from '../../core/countries/countries';
import type { PatientProfile } from '../../core/dispensing/patient-profile';
import { sampleCases } from '../../core/practice/sample-cases';
import { SAMPLE_PHARMACIST, SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { unlock } from './keyring';
import { createStore, openStore, type Store } from './open-store';
import { readSettings } from './settings';
import { loadKeyring, type Site } from './site';
import { StoreFault, valueOf } from './store-error';

function samplePatients(site: Site): PatientProfile[] {
  const today = dayOf(instantOf(site.now()));
  return sampleCases(today).flatMap(({ patient }) => {
    const scan = COUNTRIES[SAMPLE_PHARMACY.country].readScan(patient.id, today);
    if (scan.kind !== 'patient') return [];
    const { scheme, birthDate, sex } = scan;
    return [{ patient: { ...patient, scheme, birthDate, sex }, exemptions: [], prescriber: null }];
  });
}

/** Practice uses the same store as real work, under a key that needs no passphrase. */
export async function openPractice(site: Site): Promise<{ store: Store; operatorId: string }> {
  const keyring = await loadKeyring(site);
  if (!keyring) {
    const founding = { pharmacy: SAMPLE_PHARMACY, owner: SAMPLE_PHARMACIST, secrets: null };
    const { store, owner } = valueOf(
      await createStore(site, { ...founding, patients: samplePatients(site) }),
    );
    return { store, operatorId: owner.id };
  }
  const vault = await unlock(keyring, { kind: 'practice' });
  if (!vault) throw new StoreFault('other-vault', 'These are not practice data');
  const store = await openStore(site, keyring, vault);
  const [operator] = (await readSettings(store.ledger)).operators;
  if (!operator) throw new StoreFault('damaged', 'The practice operator is missing');
  return { store, operatorId: operator.id };
}
