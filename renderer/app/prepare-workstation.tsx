import type { ReactElement } from 'react';
import type { HostInfo } from '../../core/bridge/host';
import type { Store } from '../../workstation/ledger/open-store';
import type { Site } from '../../workstation/ledger/site';
import { prepareServices, startServices, type Services } from './services';
import { Workstation } from './Workstation';

export type OpenWorkstation = (
  store: Store,
  operatorId: string,
) => Promise<{ services: Services; screen: ReactElement }>;

/** The way in to all that lies behind the passphrase. It is loaded apart, so that the passphrase is asked for sooner. */
export function prepareWorkstation(info: HostInfo, site: Site): OpenWorkstation {
  const catalog = prepareServices(info, site);
  return async (store, operatorId) => {
    const services = await startServices(info, store, catalog);
    return { services, screen: <Workstation services={services} firstOperatorId={operatorId} /> };
  };
}
