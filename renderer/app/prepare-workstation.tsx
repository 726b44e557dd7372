import type { ReactElement } from 'react';
import type { HostInfo } from '../../core/bridge/host';
import { knownSubstances } from '../../core/medicines/substances/atc-table';
import type { Store } from '../../workstation/ledger/open-store';
import type { Site } from '../../workstation/ledger/site';
import { type Services, prepareServices, startServices } from '../../workstation/services';
import { Workstation } from './Workstation';
import { readSettings } from '../../workstation/queries/settings';
import { wordFor } from '../locales/i18n';
import { whenIdle } from '../page/when-idle';

const TABLES_WAIT_MS = 2000;

export type OpenWorkstation = (
  store: Store,
  operatorId: string,
) => Promise<{ services: Services; screen: ReactElement }>;

/** The way in to all that lies behind the passphrase. It is loaded apart, so that the passphrase is asked for sooner. */
export function prepareWorkstation(info: HostInfo, site: Site): OpenWorkstation {
  const catalog = prepareServices(info, site);
  return async (store, operatorId) => {
    wordFor((await readSettings(store.ledger)).pharmacy?.country ?? info.country);
    const services = await startServices(info, store, catalog);
    // So that the first scan does not wait for the table of substances.
    void whenIdle(TABLES_WAIT_MS).then(knownSubstances);
    window.addEventListener('online', () => services.runner.nudge());
    // Asks the browser not to evict the database. Where it declines, the journal is the safeguard.
    void navigator.storage.persist();
    return { services, screen: <Workstation services={services} firstOperatorId={operatorId} /> };
  };
}
