import type { DossierConnection } from '../../core/bridge/connection';
import { recordActivity } from './audit';
import type { Store } from '../ledger/open-store';
import { requireOwner } from './settings';
import { attempt, fromHost, valueOf, type Outcome } from '../store-error';

/** The host keeps the connection, so that the login stays out of the page. Null disconnects. */
export const connectDossier = (
  { site, ledger }: Store,
  actor: string,
  connection: DossierConnection | null,
): Outcome<void> =>
  attempt(async () => {
    await requireOwner(ledger, actor);
    await fromHost(site.host.dossierConfigure({ connection }));
    valueOf(await recordActivity(ledger, actor, 'dossier-changed', connection?.baseUrl));
  });
