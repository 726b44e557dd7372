import type { Host, HostInfo, Workspace } from '../../core/bridge/host';
import type { CountryCode } from '../../core/country-code';
import type { Keyring } from '../../workstation/keys/keyring';
import type { Store } from '../../workstation/ledger/open-store';
import { readSettings } from '../../workstation/queries/settings';
import { loadKeyring, openSite, type Site } from '../../workstation/ledger/site';
import { fromHost, storeErrorOf, StoreFault, type StoreError } from '../../workstation/store-error';
import { erasePractice, takeAfresh } from '../page/restart';

export type Stage =
  | { kind: 'welcome'; host: Host; info: HostInfo }
  | { kind: 'set-up'; info: HostInfo; site: Site }
  | { kind: 'locked'; info: HostInfo; site: Site; keyring: Keyring }
  | { kind: 'open'; info: HostInfo; store: Store; operatorId: string }
  | { kind: 'failed'; error: StoreError; host: Host | null; info: HostInfo | null; site: Site | null };

/** Long enough for the page that was just reloaded to let go. */
const LOCK_WAIT_MS = 2_000;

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
    site = await openSite(host, workspace, takeAfresh());
    if (workspace === 'practice') return { kind: 'open', info, ...(await practiceOf(site, info.country)) };
    const keyring = await loadKeyring(site);
    return keyring ? { kind: 'locked', info, site, keyring } : { kind: 'set-up', info, site };
  } catch (thrown) {
    return { kind: 'failed', error: storeErrorOf(thrown), host, info, site };
  }
}
