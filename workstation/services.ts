import type { HostInfo } from '../core/bridge/host';
import { PRACTICES } from '../core/practice/practices';
import { firstEditionOf } from '../profiles/editions';
import { CounterSession } from './counter/counter-session';
import { Consultant } from './delivery/consultant';
import { DossierClient } from './delivery/dossier-client';
import { OutboxRunner } from './delivery/outbox-runner';
import { REAL_TIMING } from './delivery/timing';
import type { Store } from './ledger/open-store';
import type { Site } from './ledger/site';
import { openCatalog, type CatalogClient } from './lists/catalog-client';
import { readDrafts } from './queries/drafts';
import { readSettings } from './queries/settings';
import { RuleBook, validatorOf } from './rules/rule-book';

/** What lives as long as the store is open, the screen locked or not. */
export interface Services {
  info: HostInfo;
  store: Store;
  catalog: CatalogClient;
  ruleBook: RuleBook;
  consultant: Consultant;
  runner: OutboxRunner;
  counter: CounterSession;
}

/** What needs no key, and so can be got ready while the passphrase is typed. */
export function prepareServices({ country }: HostInfo, { host, workspace }: Site): CatalogClient {
  // Only to have the profiles' files loaded. A failure shows when the rules in force are asked for.
  validatorOf({ edition: firstEditionOf(country), pack: null }).catch(() => undefined);
  return openCatalog(host, workspace);
}

export async function startServices(info: HostInfo, store: Store, catalog: CatalogClient): Promise<Services> {
  const { ledger } = store;
  const { host, workspace } = store.site;
  if (workspace === 'practice') await catalog.installSamples(PRACTICES[info.country].packs);
  const ruleBook = new RuleBook(store);
  const dossier = new DossierClient({
    host,
    workspace,
    findProduct: (code) => catalog.find(code),
    rules: () => ruleBook.inForce(),
    cancelBy: async () => (await readSettings(ledger)).preferences.cancelBy,
  });
  const consultant = new Consultant(ledger, dossier);
  const runner = new OutboxRunner(ledger, dossier, REAL_TIMING);
  const onRecorded = (): void => runner.nudge();
  const counter = new CounterSession(
    { ledger, catalog, consultant, ruleBook, onRecorded },
    await readDrafts(ledger),
  );

  catalog.subscribe(() => counter.listsChanged());
  void runner.runNow();
  return { info, store, catalog, ruleBook, consultant, runner, counter };
}
