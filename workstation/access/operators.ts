import type { LedgerEvent, Operator } from '../entries/events';
import { withOperatorName, withoutOperator, withPassphrase, withRecoveryKey } from '../keys/keyring';
import type { Store } from '../ledger/open-store';
import { readSettings } from '../queries/settings';
import { requireOwner } from '../commands/settings';
import { currentKeyring, saveKeyring } from '../ledger/site';
import { attempt, StoreFault, type Outcome } from '../store-error';
import { type Credentials, pinHash } from '../keys/credentials';

/** Without a further check: for the operator themself, and for whoever holds the recovery key. */
export async function writeOperator(
  { site, ledger }: Store,
  actor: string,
  operator: Operator,
  credentials: Credentials | null,
): Promise<void> {
  const { vault } = ledger;
  const { id, name } = operator;
  const pin = credentials ? (credentials.pin ? pinHash(vault, id, credentials.pin) : null) : operator.pin;
  const events: LedgerEvent[] = [{ type: 'operator-saved', operator: { ...operator, pin } }];
  if (credentials) events.push({ type: 'activity', activity: 'passphrase-changed', detail: name });
  await ledger.record(actor, ...events);

  const keyring = await currentKeyring(site);
  if (!operator.active) await saveKeyring(site, withoutOperator(keyring, id));
  else if (!credentials) await saveKeyring(site, withOperatorName(keyring, id, name));
  else
    await saveKeyring(
      site,
      await withPassphrase(keyring, vault, operator, credentials.passphrase, site.kdfCost),
    );
}

/** Adds or changes an operator. One who is made inactive loses their wrap of the data key. */
export const saveOperator = (
  store: Store,
  actor: string,
  operator: Operator,
  credentials: Credentials | null,
): Outcome<void> =>
  attempt(async () => {
    await requireOwner(store.ledger, actor);
    const canEnter = new Set((await currentKeyring(store.site)).operators.map(({ id }) => id));
    const others = (await readSettings(store.ledger)).operators.filter(
      ({ id }) => id !== operator.id && canEnter.has(id),
    );
    if (![operator, ...others].some(({ role, active }) => role === 'owner' && active))
      throw new StoreFault('last-owner');
    await writeOperator(store, actor, operator, credentials);
  });

/** The old one stops opening the data here, though not the backups already made. */
export const replaceRecoveryKey = (
  { site, ledger }: Store,
  actor: string,
  recoveryKey: string,
): Outcome<void> =>
  attempt(async () => {
    await requireOwner(ledger, actor);
    await ledger.record(actor, { type: 'activity', activity: 'recovery-key-changed', detail: '' });
    await saveKeyring(site, await withRecoveryKey(await currentKeyring(site), ledger.vault, recoveryKey));
  });
