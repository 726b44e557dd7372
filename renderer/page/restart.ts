import type { Host, Workspace } from '../../core/bridge/host';
import type { CountryCode } from '../../core/country-code';
import { deleteCatalog } from '../../workstation/lists/list-database';
import { deletePracticeDatabases } from '../../workstation/tables/database';
import { fromHost } from '../../workstation/store-error';

const AFRESH = 'banco-open-afresh';

/** Whether the page before this one asked for `restartAfresh`. It answers so once. */
export function takeAfresh(): boolean {
  const asked = sessionStorage.getItem(AFRESH) !== null;
  sessionStorage.removeItem(AFRESH);
  return asked;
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

export async function erasePractice(host: Host): Promise<void> {
  await Promise.all([deletePracticeDatabases(), deleteCatalog('practice')]);
  await fromHost(host.resetPractice());
}

export async function restartPractice(host: Host): Promise<void> {
  await erasePractice(host);
  location.reload();
}
