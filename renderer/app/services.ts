import type { HostInfo } from '../../core/bridge/host';
import { PRACTICES } from '../../core/practice/practices';
import { firstEditionOf } from '../../profiles/editions';
import { openCatalog, type CatalogClient } from '../../workstation/lists/catalog-client';
import { wordFor } from '../locales/i18n';
import { CounterSession } from '../../core/counter/counter-session';
import { readDrafts } from '../../workstation/commands/drafts';
import type { Store } from '../../workstation/ledger/open-store';
import { RuleBook, validatorOf } from '../../workstation/rules/rule-book';
import { readSettings } from '../../workstation/commands/settings';
import type { Site } from '../../workstation/ledger/site';
import { Consultant } from '../../workstation/delivery/consultant';
import { DossierClient } from '../../workstation/delivery/dossier-client';
import { OutboxRunner } from '../../workstation/delivery/outbox-runner';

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
  wordFor((await readSettings(ledger)).pharmacy?.country ?? info.country);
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
