import { recordActivity } from '../commands/audit';
import type { Progress } from '../entries/entries';
import type { Operator } from '../entries/events';
import { unlock, type Secret } from '../keys/keyring';
import { openStore, type Store } from '../ledger/open-store';
import { pinHash, type Credentials } from '../keys/credentials';
import { writeOperator } from './operators';
import { readSettings } from '../queries/settings';
import { currentKeyring, type Site } from '../ledger/site';
import { attempt, StoreFault, type Outcome } from '../store-error';
import { throttled } from './throttle';

/** Opens the data key, and with it the store. */
export const unlockStore = (site: Site, secret: Secret, progress?: Progress): Outcome<Store> =>
  attempt(async () => {
    const keyring = await currentKeyring(site);
    const vault = await throttled(site, secret, () => unlock(keyring, secret));
    // The passphrase is slow on purpose, so a launch is timed without it.
    performance.mark('key-open');
    const store = await openStore(site, keyring, vault, progress);
    // A keyring can be older than the ledger: from a backup, or because writing it failed.
    // Settings that cannot be read fail again once the store is open, where a rebuild is offered.
    const settings = await attempt(() => readSettings(store.ledger));
    const operators = settings.ok ? settings.value.operators : [];
    if (
      secret.kind === 'passphrase' &&
      operators.some(({ id, active }) => id === secret.operatorId && !active)
    )
      throw new StoreFault('wrong-secret', 'No longer an operator');
    // Reading must stay possible on a full disk, so a failure to audit does not bar the way.
    const { toDatabase, toJournal } = store.reconciled;
    if (toDatabase + toJournal > 0)
      await recordActivity(store.ledger, null, 'rebuilt', `${toDatabase}/${toJournal}`);
    if (secret.kind === 'passphrase') await recordActivity(store.ledger, secret.operatorId, 'signed-in');
    return store;
  });

/** At the lock screen, with the key already open: by PIN, or by passphrase. */
export const switchOperator = (
  { site, ledger }: Store,
  operatorId: string,
  typed: string,
): Outcome<Operator> =>
  attempt(async () => {
    const operator = (await readSettings(ledger)).operators.find(
      ({ id, active }) => id === operatorId && active,
    );
    const secret: Secret = { kind: 'passphrase', operatorId, text: typed };
    const accepted = await throttled(site, secret, async () => {
      if (!operator) return null;
      if (operator.pin === pinHash(ledger.vault, operatorId, typed)) return operator;
      return (await unlock(await currentKeyring(site), secret)) && operator;
    });
    await recordActivity(ledger, operatorId, 'signed-in');
    return accepted;
  });

/** After the recovery key has opened the store: gives an owner a new passphrase. */
export const recoverOwner = (store: Store, owner: Operator, credentials: Credentials): Outcome<void> =>
  attempt(async () => {
    await store.ledger.record(owner.id, { type: 'activity', activity: 'recovered', detail: '' });
    await writeOperator(store, owner.id, owner, credentials);
  });

export const changeOwnCredentials = (
  store: Store,
  operator: Operator,
  passphrase: string,
  credentials: Credentials,
): Outcome<void> =>
  attempt(async () => {
    if (!operator.active) throw new StoreFault('wrong-secret');
    const secret: Secret = { kind: 'passphrase', operatorId: operator.id, text: passphrase };
    await throttled(store.site, secret, async () => unlock(await currentKeyring(store.site), secret));
    await writeOperator(store, operator.id, operator, credentials);
  });
