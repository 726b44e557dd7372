import { dayOf, instantOf } from '../../core/calendar';
import { COUNTRIES } from '../../core/countries/countries';
import type { CountryCode } from '../../core/country-code';
import type { PatientProfile } from '../../core/patient/patient-profile';
import { PRACTICES } from '../../core/practice/practices';
import { unlock } from '../keys/keyring';
import { createStore, openStore, type Store } from '../ledger/open-store';
import { readSettings } from '../queries/settings';
import { loadKeyring, type Site } from '../ledger/site';
import { StoreFault, valueOf } from '../store-error';

function samplePatients(site: Site, country: CountryCode): PatientProfile[] {
  const today = dayOf(instantOf(site.now()));
  return PRACTICES[country].cases(today).flatMap(({ patient }) => {
    const scan = COUNTRIES[country].readScan(patient.id, today);
    if (scan.kind !== 'patient') return [];
    const { scheme, birthDate, sex } = scan;
    return [{ patient: { ...patient, scheme, birthDate, sex }, exemptions: [], prescriber: null }];
  });
}

/** Practice uses the same store as real work, under a key that needs no passphrase. The country counts the first time. */
export async function openPractice(
  site: Site,
  country: CountryCode,
): Promise<{ store: Store; operatorId: string }> {
  const keyring = await loadKeyring(site);
  if (!keyring) {
    const { pharmacy, pharmacist } = PRACTICES[country];
    const founding = { pharmacy, owner: pharmacist, secrets: null };
    const { store, owner } = valueOf(
      await createStore(site, { ...founding, patients: samplePatients(site, country) }),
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
