import type { Host, Workspace } from '../../core/bridge/host';
import { openDatabase, type Database } from '../tables/database';
import { KDF_COST, readKeyring, type Keyring } from '../keys/keyring';
import { attempt, fromHost, StoreFault, valueOf } from '../store-error';

/** A workspace's storage, before or after its key is opened. */
export interface Site {
  host: Host;
  workspace: Workspace;
  db: Database;
  now: () => Date;
  kdfCost: number;
}

export const openSite = async (host: Host, workspace: Workspace, afresh = false): Promise<Site> => ({
  host,
  workspace,
  db: await openDatabase(workspace, afresh),
  now: () => new Date(),
  kdfCost: KDF_COST,
});

/** The keyring is kept twice, like the ledger. */
export async function saveKeyring({ host, workspace, db }: Site, keyring: Keyring): Promise<void> {
  const text = JSON.stringify(keyring);
  await fromHost(host.writeDocument({ workspace, name: 'keyring', text }));
  // The new secret is now in force. To report a failure would have its owner keep the old one.
  await attempt(() => db.setMark('keyring', text));
}

/** Writes whichever copy differs. Only for a keyring that has opened the data. */
export async function mendKeyring({ host, workspace, db }: Site, keyring: Keyring): Promise<void> {
  const text = JSON.stringify(keyring);
  const [file, copy] = await Promise.all([
    host.readDocument({ workspace, name: 'keyring' }),
    db.mark('keyring'),
  ]);
  if (!file.ok || file.value !== text)
    await fromHost(host.writeDocument({ workspace, name: 'keyring', text }));
  if (copy !== text) await db.setMark('keyring', text);
}

/** Null when nothing was ever stored here. Data whose key is missing is an error, never a fresh start. */
export async function loadKeyring({ host, workspace, db }: Site): Promise<Keyring | null> {
  const [head, file, copy, { seq }] = await Promise.all([
    host.journalHead({ workspace }),
    host.readDocument({ workspace, name: 'keyring' }),
    db.mark('keyring'),
    db.head(),
  ]);
  const journal =
    !head.ok && head.error.code === 'damaged' ? { vaultId: null, lastSeq: null } : valueOf(head);
  if (!file.ok && file.error.code !== 'damaged') throw new StoreFault(file.error.code, file.error.detail);
  const onDisk = readKeyring((file.ok && file.value) || '');
  const inDatabase = readKeyring(copy ?? '');
  const hasEntries = seq > 0;
  if (journal.lastSeq === 0 && !hasEntries) return null;

  const vaultId = journal.vaultId ?? inDatabase?.vaultId ?? onDisk?.vaultId;
  if (hasEntries && inDatabase && inDatabase.vaultId !== vaultId)
    throw new StoreFault('other-vault', 'The database');
  const [newest] = [onDisk, inDatabase]
    .filter((copy): copy is Keyring => copy !== null && copy.vaultId === vaultId)
    .sort((a, b) => b.revision - a.revision);
  if (!newest) throw new StoreFault('key-missing');
  return newest;
}

export async function currentKeyring(site: Site): Promise<Keyring> {
  const keyring = await loadKeyring(site);
  if (!keyring) throw new StoreFault('key-missing');
  return keyring;
}
