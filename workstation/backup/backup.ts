import type { BackupFile } from '../../core/bridge/host';
import { dayOf, instantOf } from '../../core/calendar';
import { recordActivity } from '../commands/audit';
import type { Store } from '../ledger/open-store';
import { reconcile } from '../ledger/reconcile';
import { readSettings } from '../queries/settings';
import { currentKeyring, mendKeyring } from '../ledger/site';
import { attempt, fromHost, type Outcome } from '../store-error';
import { verifyLedger } from '../ledger/verify';

/** `keep` overrides the owner's retention. A null actor is the daily backup. */
export async function backUp(
  { site, ledger }: Store,
  actor: string | null,
  keep?: number,
): Outcome<BackupFile> {
  const { host, workspace, db } = site;
  const made = await attempt(async () => {
    const { backupFolder, backupsKept } = (await readSettings(ledger)).preferences;
    const call = { workspace, folder: backupFolder, keep: keep ?? backupsKept };
    // The host copies files, which may have gone missing since the start.
    await ledger.alone(() => reconcile(ledger.copies));
    await mendKeyring(site, await currentKeyring(site));
    const first = await fromHost(host.backupCreate(call));
    if (first.leftOut === 0) return first;
    // The backup is made from the journal, and the database may still have what the journal has lost.
    const verdict = await verifyLedger(ledger, () => undefined);
    return verdict.ok && verdict.value?.mended ? fromHost(host.backupCreate(call)) : first;
  });
  await attempt(() => db.setMark('backupError', made.ok ? null : made.error));
  if (made.ok) await recordActivity(ledger, actor, 'backed-up', made.value.path);
  return made;
}

/** Backs up unless there is already a backup of today. */
export async function backUpIfDue(store: Store): Promise<void> {
  const { host, workspace, now } = store.site;
  const listed = await attempt(async () => {
    const folder = (await readSettings(store.ledger)).preferences.backupFolder;
    return fromHost(host.backupList({ workspace, folder }));
  });
  const today = dayOf(instantOf(now()));
  const done =
    listed.ok && listed.value.files.some(({ createdAt }) => dayOf(instantOf(new Date(createdAt))) === today);
  if (!done) await backUp(store, null);
}
