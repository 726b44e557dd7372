import type { PatientProfile } from '../../core/patient/patient-profile';
import type { Performer, Pharmacy } from '../../core/visit/visit';
import { Copies } from './copies';
import type { Progress } from '../entries/entries';
import type { Operator } from '../entries/events';
import { newKeyring, withPassphrase, withRecoveryKey, type Keyring } from '../keys/keyring';
import { Ledger } from './ledger';
import { pinHash, type Credentials } from '../keys/credentials';
import { reconcile, type Reconciled } from './reconcile';
import { loadKeyring, mendKeyring, type Site } from './site';
import { attempt, fromHost, StoreFault, type Outcome } from '../store-error';
import type { Vault } from '../keys/vault';

/** A workspace whose key is open. */
export interface Store {
  site: Site;
  ledger: Ledger;
  /** What had to be put back at opening. */
  reconciled: Reconciled;
}

export async function openStore(
  site: Site,
  keyring: Keyring,
  vault: Vault,
  progress?: Progress,
): Promise<Store> {
  const { host, workspace, db } = site;
  const copies = new Copies(host, workspace, db, vault);
  const reconciled = await reconcile(copies, progress);
  await mendKeyring(site, keyring);
  await fromHost(host.unlockSecrets({ workspace, key: vault.secretsKey }));
  return { site, ledger: new Ledger(copies, site.now), reconciled };
}

export interface Founding {
  pharmacy: Pharmacy;
  owner: Omit<Performer, 'id'>;
  /** Null in practice, which asks for none. */
  secrets: (Credentials & { recoveryKey: string }) | null;
  patients?: PatientProfile[];
}

/** Sets up an empty workspace. */
export const createStore = (site: Site, founding: Founding): Outcome<{ store: Store; owner: Operator }> =>
  attempt(async () => {
    if (await loadKeyring(site)) throw new StoreFault('other-vault', 'This workspace is already set up');
    const { pharmacy, secrets, patients = [] } = founding;
    if (!secrets && site.workspace !== 'practice')
      throw new StoreFault('bad-request', 'Real data needs a passphrase');

    const { keyring: empty, vault } = await newKeyring(secrets === null);
    const id = crypto.randomUUID();
    const pin = secrets?.pin ? pinHash(vault, id, secrets.pin) : null;
    const owner: Operator = { ...founding.owner, id, role: 'owner', active: true, pin };
    let keyring = empty;
    if (secrets) {
      keyring = await withPassphrase(keyring, vault, owner, secrets.passphrase, site.kdfCost);
      keyring = await withRecoveryKey(keyring, vault, secrets.recoveryKey);
    }
    const store = await openStore(site, keyring, vault);
    await store.ledger.record(
      id,
      { type: 'operator-saved', operator: owner },
      { type: 'pharmacy-saved', pharmacy },
      ...patients.map((profile) => ({ type: 'patient-saved' as const, profile })),
    );
    return { store, owner };
  });
