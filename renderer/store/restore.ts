import type { DocumentName, SealedEntry } from '../../core/bridge/host';
import type { BackupHeader, BackupPart } from '../../core/journal/backup-format';
import { readBackup } from '../../core/journal/read-backup';
import { recordActivity } from './audit';
import { backUp } from './backup';
import { Copies } from './copies';
import { asRestored, openEntries, type Progress } from './entries';
import { readKeyring, unlock, type Keyring, type Secret } from './keyring';
import type { Ledger } from './ledger';
import { openStore, type Store } from './open-store';
import { requireOwner } from './settings';
import type { Site } from './site';
import { attempt, fromHost, StoreFault, valueOf, type Outcome } from './store-error';
import { throttled } from './throttle';
import type { Vault } from './vault';

/** A backup file that was read to its end and found whole. */
export interface Backup {
  file: Blob;
  header: BackupHeader;
  keyring: Keyring;
}

/** No retention deletes anything while the present state is kept. */
const KEEP_ALL = 10_000;

async function* partsOf(file: Blob): AsyncGenerator<BackupPart> {
  for await (const part of readBackup(file.stream())) {
    if (part.kind === 'error') throw new StoreFault(part.code, part.detail);
    yield part;
  }
}

export const inspectBackup = (file: Blob): Outcome<Backup> =>
  attempt(async () => {
    let header: BackupHeader | undefined;
    let keyring: Keyring | null = null;
    for await (const part of partsOf(file)) {
      if (part.kind === 'header') header = part;
      if (part.kind === 'document' && part.name === 'keyring') keyring = readKeyring(part.text);
    }
    if (!header || keyring?.vaultId !== header.vaultId) throw new StoreFault('key-missing', 'In the backup');
    return { file, header, keyring };
  });

/** Opens the backup's key and every entry, so that nothing is changed for a backup that cannot be used. */
async function openBackup(site: Site, { file, keyring }: Backup, secret: Secret): Promise<Vault> {
  const vault = await throttled(site, () => unlock(keyring, secret));
  for await (const part of partsOf(file)) {
    if (part.kind === 'entries') await openEntries(vault, part.entries);
  }
  return vault;
}

/** Lists and profile packs that are missing here, and the dossier's connection if it is under this same key. */
async function restoreDocument(
  { host, workspace }: Site,
  name: DocumentName,
  text: string,
  sameKey: boolean,
): Promise<void> {
  if (name === 'keyring' || (name === 'dossier' && !sameKey)) return;
  const present = await (name === 'dossier'
    ? host.dossierSummary({ workspace })
    : host.readDocument({ workspace, name }));
  if (present.ok ? present.value === null : present.error.code === 'damaged') {
    await fromHost(host.writeDocument({ workspace, name, text }));
  }
}

/** Onto a machine that has no key. If its journal is the backup's own, whatever is newer there stays. */
export const restoreOntoEmpty = (
  site: Site,
  backup: Backup,
  secret: Secret,
  progress: Progress,
): Outcome<number> =>
  attempt(async () => {
    const vault = await openBackup(site, backup, secret);
    const copies = new Copies(site.host, site.workspace, site.db, vault);
    await copies.journalLength();
    let count = 0;
    for await (const part of partsOf(backup.file)) {
      if (part.kind === 'document') await restoreDocument(site, part.name, part.text, true);
      if (part.kind !== 'entries') continue;
      await copies.repairJournal(part.entries);
      progress((count += part.entries.length), backup.header.lastSeq);
    }
    const { ledger } = await openStore(site, backup.keyring, vault, progress);
    await recordActivity(ledger, null, 'restored', backup.header.createdAt);
    return count;
  });

/** Entries that both copies had lost go back to their own places in the chain. */
async function fillHoles({ copies, db, vault }: Ledger, entries: SealedEntry[]): Promise<number> {
  const lost = new Set(await db.mark('lost'));
  const found = await openEntries(
    vault,
    entries.filter(({ seq }) => lost.has(seq)),
  );
  await copies.repairJournal(found);
  await copies.takeBack(found);
  return found.length;
}

async function appendMissing(ledger: Ledger, vault: Vault, entries: SealedEntry[]): Promise<number> {
  const changes = (await openEntries(vault, entries)).map(asRestored);
  let added = 0;
  await ledger.write(async () => {
    const ids = changes.map(({ id }) => id);
    const present = new Set(await ledger.db.audit.where('id').anyOf(ids).keys());
    const missing = changes.filter(({ id }) => !present.has(id));
    added = missing.length;
    return missing;
  });
  return added;
}

/** Adds to a pharmacy at work whatever the backup has and it lacks. Nothing present is removed. */
export const restoreIntoStore = (
  store: Store,
  actor: string,
  backup: Backup,
  secret: Secret,
  progress: Progress,
): Outcome<number> =>
  attempt(async () => {
    const { site, ledger } = store;
    await requireOwner(ledger, actor);
    const vault = await openBackup(site, backup, secret);
    const sameKey = vault.id === ledger.vault.id;
    valueOf(await backUp(store, actor, KEEP_ALL));

    let [read, added] = [0, 0];
    for await (const part of partsOf(backup.file)) {
      if (part.kind === 'document') await restoreDocument(site, part.name, part.text, sameKey);
      if (part.kind !== 'entries') continue;
      if (sameKey) added += await ledger.alone(() => fillHoles(ledger, part.entries));
      added += await appendMissing(ledger, vault, part.entries);
      progress((read += part.entries.length), backup.header.lastSeq);
    }
    await recordActivity(ledger, actor, 'restored', backup.header.createdAt);
    return added;
  });
