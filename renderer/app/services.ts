import type { HostInfo } from '../../core/bridge/host';
import { PRACTICES } from '../../core/practice/practices';
import { openCatalog, type CatalogClient } from '../catalog/catalog-client';
import { wordFor } from '../locales/i18n';
import { CounterSession } from '../screens/counter/counter-session';
import { readDrafts } from '../store/drafts';
import type { Store } from '../store/open-store';
import { RuleBook } from '../rules/rule-book';
import { readSettings } from '../store/settings';
import { Consultant } from '../sync/consultant';
import { DossierClient } from '../sync/dossier-client';
import { OutboxRunner } from '../sync/outbox-runner';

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

export async function startServices(info: HostInfo, store: Store): Promise<Services> {
  const { ledger } = store;
  const { host, workspace } = store.site;
  wordFor((await readSettings(ledger)).pharmacy?.country ?? info.country);
  const catalog = openCatalog(host, workspace);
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
  const runner = new OutboxRunner(ledger, dossier);
  const onRecorded = (): void => runner.nudge();
  const counter = new CounterSession(
    { ledger, catalog, consultant, ruleBook, onRecorded },
    await readDrafts(ledger),
  );

  void runner.runNow();
  window.addEventListener('online', onRecorded);
  // Asks the browser not to evict the database. Where it declines, the journal is the safeguard.
  void navigator.storage.persist();
  return { info, store, catalog, ruleBook, consultant, runner, counter };
}
