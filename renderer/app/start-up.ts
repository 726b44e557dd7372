import type { Host, HostInfo, Workspace } from '../../core/bridge/host';
import type { CountryCode } from '../../core/country-code';
import { deleteCatalog } from '../../workstation/lists/list-database';
import { deletePracticeDatabases } from '../../workstation/tables/database';
import type { Keyring } from '../../workstation/keys/keyring';
import type { Store } from '../../workstation/ledger/open-store';

import { readSettings } from '../../workstation/commands/settings';
import { loadKeyring, openSite, type Site } from '../../workstation/ledger/site';
import { fromHost, storeErrorOf, StoreFault, type StoreError } from '../../workstation/store-error';

export type Stage =
  | { kind: 'welcome'; host: Host; info: HostInfo }
  | { kind: 'set-up'; info: HostInfo; site: Site }
  | { kind: 'locked'; info: HostInfo; site: Site; keyring: Keyring }
  | { kind: 'open'; info: HostInfo; store: Store; operatorId: string }
  | { kind: 'failed'; error: StoreError; host: Host | null; info: HostInfo | null; site: Site | null };

/** Long enough for the page that was just reloaded to let go. */
const LOCK_WAIT_MS = 2_000;

const AFRESH = 'banco-open-afresh';

/** Held until the window closes. */
const claim = (workspace: Workspace): Promise<void> =>
  new Promise((resolve, reject) => {
    navigator.locks
      .request(
        `banco-${workspace}`,
        { signal: AbortSignal.timeout(LOCK_WAIT_MS) },
        () => new Promise(() => resolve()),
      )
      .catch(() => reject(new StoreFault('already-open')));
  });

/** Practice data of another country than the chosen one are erased first. */
async function practiceOf(site: Site, country: CountryCode): Promise<{ store: Store; operatorId: string }> {
  const { openPractice } = await import('../../workstation/access/practice');
  const opened = await openPractice(site, country);
  if (((await readSettings(opened.store.ledger)).pharmacy?.country ?? country) === country) return opened;
  site.db.close();
  await erasePractice(site.host);
  return openPractice(await openSite(site.host, 'practice'), country);
}

/** Finds out what the window should show first. */
export async function startUp(host: Host | null): Promise<Stage> {
  let info: HostInfo | null = null;
  let site: Site | null = null;
  try {
    if (!host) throw new StoreFault('host-gone');
    info = await fromHost(host.describe());
    const workspace = info.practiceOnly ? 'practice' : info.workspace;
    if (workspace === null) return { kind: 'welcome', host, info };
    await claim(workspace);
    const afresh = sessionStorage.getItem(AFRESH) !== null;
    sessionStorage.removeItem(AFRESH);
    site = await openSite(host, workspace, afresh);
    if (workspace === 'practice') return { kind: 'open', info, ...(await practiceOf(site, info.country)) };
    const keyring = await loadKeyring(site);
    return keyring ? { kind: 'locked', info, site, keyring } : { kind: 'set-up', info, site };
  } catch (thrown) {
    return { kind: 'failed', error: storeErrorOf(thrown), host, info, site };
  }
}

/** Starts again with a new database, which the journal fills. The old one is left as it is. */
export function restartAfresh(): void {
  sessionStorage.setItem(AFRESH, '');
  location.reload();
}

/** A new page, so that nothing of one workspace is in memory beside the other. */
export async function enterWorkspace(host: Host, workspace: Workspace, country?: CountryCode): Promise<void> {
  await fromHost(host.chooseWorkspace({ workspace, country }));
  location.reload();
}

async function erasePractice(host: Host): Promise<void> {
  await Promise.all([deletePracticeDatabases(), deleteCatalog('practice')]);
  await fromHost(host.resetPractice());
}

export async function restartPractice(host: Host): Promise<void> {
  await erasePractice(host);
  location.reload();
}
