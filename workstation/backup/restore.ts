import type { DocumentName, SealedEntry } from '../../core/bridge/host';
import type { Pharmacy } from '../../core/visit/visit';
import type { BackupHeader, BackupPart } from '../../core/journal/backup-format';
import { readBackup } from '../../core/journal/read-backup';
import { recordActivity } from '../commands/audit';
import { backUp } from './backup';
import { Copies } from '../ledger/copies';
import { asRestored, openEntries, PAGE, type Progress } from '../entries/entries';
import { readKeyring, unlock, type Keyring, type Secret } from '../keys/keyring';
import type { Ledger } from '../ledger/ledger';
import { openStore, type Store } from '../ledger/open-store';
import { readSettings } from '../queries/settings';
import { requireOwner } from '../commands/settings';
import { loadKeyring, type Site } from '../ledger/site';
import { attempt, fromHost, StoreFault, valueOf, type Outcome } from '../store-error';
import { throttled } from '../access/throttle';
import type { Vault } from '../keys/vault';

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
async function openBackup(
  site: Site,
  { file, keyring }: Backup,
  secret: Secret,
  country?: Pharmacy['country'],
): Promise<Vault> {
  if ((keyring.practiceKey !== null) !== (site.workspace === 'practice'))
    throw new StoreFault('other-vault', 'Practice and real data never mix');
  const vault = await throttled(site, secret, () => unlock(keyring, secret));
  for await (const part of partsOf(file)) {
    if (part.kind !== 'entries') continue;
    for (const { entry } of await openEntries(vault, part.entries)) {
      if (country && entry.event.type === 'pharmacy-saved' && entry.event.pharmacy.country !== country)
        throw new StoreFault('other-vault', 'The backup is of a pharmacy in another country');
    }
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

/** Reconciling would take another vault's database for a damaged one, and empty it. */
async function refuseOtherData(copies: Copies): Promise<void> {
  await copies.journalLength();
  const rows = await copies.db.audit.limit(PAGE).toArray();
  if (rows.length > 0 && (await openEntries(copies.vault, rows)).length === 0)
    throw new StoreFault('other-vault', 'The database');
}

/** A key that is here after all, and newer, stays: the backup's would bring back old passphrases. */
async function newerKeyring(site: Site, fromBackup: Keyring): Promise<Keyring> {
  const loaded = await attempt(() => loadKeyring(site));
  const present = !loaded.ok && loaded.error.code === 'key-missing' ? null : valueOf(loaded);
  return present?.vaultId === fromBackup.vaultId && present.revision > fromBackup.revision
    ? present
    : fromBackup;
}

/** Puts entries in their own places, up to the first that the journal has otherwise. False if there is one. */
async function extendJournal(copies: Copies, entries: SealedEntry[]): Promise<boolean> {
  const [first, last] = [entries[0]?.seq ?? 1, entries.at(-1)?.seq ?? 0];
  const page = await copies.readJournal(first, last - first + 1);
  const present = new Map(page.entries.map(({ seq, sealed }) => [seq, sealed]));
  const fork = entries.findIndex(({ seq, sealed }) => (present.get(seq) ?? sealed) !== sealed);
  await copies.repairJournal(fork < 0 ? entries : entries.slice(0, fork));
  return fork < 0;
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
    await refuseOtherData(copies);
    const keyring = await newerKeyring(site, backup.keyring);
    let [count, isSameChain] = [0, true];
    for await (const part of partsOf(backup.file)) {
      if (part.kind === 'document') await restoreDocument(site, part.name, part.text, true);
      if (part.kind !== 'entries') continue;
      isSameChain &&= await extendJournal(copies, part.entries);
      progress((count += part.entries.length), backup.header.lastSeq);
    }
    const { ledger } = await openStore(site, keyring, vault, progress);
    // Where the journal went another way than the backup, it had no place for the backup's entries.
    for await (const part of partsOf(backup.file)) {
      if (part.kind === 'entries') await merge(ledger, vault, part.entries);
    }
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

async function merge(ledger: Ledger, vault: Vault, entries: SealedEntry[]): Promise<number> {
  const filled = vault.id === ledger.vault.id ? await ledger.alone(() => fillHoles(ledger, entries)) : 0;
  return filled + (await appendMissing(ledger, vault, entries));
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
    const vault = await openBackup(site, backup, secret, (await readSettings(ledger)).pharmacy?.country);
    const sameKey = vault.id === ledger.vault.id;
    valueOf(await backUp(store, actor, KEEP_ALL));

    let [read, added] = [0, 0];
    for await (const part of partsOf(backup.file)) {
      if (part.kind === 'document') await restoreDocument(site, part.name, part.text, sameKey);
      if (part.kind !== 'entries') continue;
      added += await merge(ledger, vault, part.entries);
      progress((read += part.entries.length), backup.header.lastSeq);
    }
    await recordActivity(ledger, actor, 'restored', backup.header.createdAt);
    return added;
  });
