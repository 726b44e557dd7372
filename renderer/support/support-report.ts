import type { Host } from '../../core/bridge/host';
import type { Part } from '../../core/bridge/host-report';
import { digestOf, momentOf, oneOf, reportJson, versionOf } from '../../core/support/report-values';
import { version } from '../../package.json';
import { EDITIONS } from '../../profiles/editions';
import type { Services } from '../../workstation/services';
import { currentLanguage } from '../locales/i18n';
import { readSettings } from '../../workstation/queries/settings';
import type { Site } from '../../workstation/ledger/site';
import { attempt, fromHost, StoreFault, type StoreErrorCode } from '../../workstation/store-error';
import type { LineState } from '../../workstation/delivery/outbox-runner';
import { chromiumVersion, PAGE_FORMATS } from './page-facts';
import { inspectDatabase, inspectRefusals } from '../../workstation/queries/store-report';

/** As much as Banco got to open. */
export interface SupportSources {
  host: Host | null;
  site: Site | null;
  services: Services | null;
  failure: StoreErrorCode | null;
}

async function part<T>(read: () => Promise<T>): Promise<Part<T, StoreErrorCode>> {
  const result = await attempt(read);
  return result.ok ? result.value : { error: result.error.code };
}

const lineOf = (line: LineState) => ({
  state: line.kind,
  cause: line.kind === 'offline' ? line.setback.cause : line.kind === 'stalled' ? line.error.code : null,
  status: line.kind === 'offline' ? (line.setback.status ?? null) : null,
});

async function inspectWorkstation({ store, runner, catalog }: Services) {
  const { pharmacy, operators, rules, recalls, preferences } = await readSettings(store.ledger);
  const { toDatabase, toJournal } = store.reconciled;
  return {
    country: pharmacy?.country ?? null,
    edition: oneOf(EDITIONS, rules.current.edition),
    profilePack: digestOf(rules.current.pack?.digest),
    operators: operators.length,
    recalls: recalls.length,
    cancelBy: preferences.cancelBy,
    mendedAtOpening: { toDatabase, toJournal },
    line: lineOf(runner.line.get()),
    refusals: await part(() => inspectRefusals(store.ledger)),
    listProblems: await part(() => catalog.problems()),
  };
}

async function inspectHost({ host, site, services }: SupportSources) {
  if (!host) throw new StoreFault('host-gone');
  const { shell, release, workspace: chosen } = await fromHost(host.describe());
  const workspace = site?.workspace ?? chosen;
  const settings = services && (await attempt(() => readSettings(services.store.ledger)));
  const folder = settings?.ok ? settings.value.preferences.backupFolder : null;
  const files = workspace && (await part(() => fromHost(host.inspectWorkspace({ workspace, folder }))));
  return { shell, release, files };
}

const inspectStorage = async () => {
  const { usage, quota } = await navigator.storage.estimate();
  const megabytes = (bytes?: number): number | null => (bytes === undefined ? null : Math.round(bytes / 1e6));
  return {
    persisted: await navigator.storage.persisted(),
    usedMegabytes: megabytes(usage),
    quotaMegabytes: megabytes(quota),
  };
};

/** JSON. It never fails: a part that cannot be read is given as its error's code. */
export async function supportReport(sources: SupportSources): Promise<string> {
  const { site, services, failure } = sources;
  return reportJson({
    createdAt: momentOf(new Date().toISOString()),
    failure,
    page: {
      version: versionOf(version),
      chromium: chromiumVersion(),
      language: currentLanguage(),
      minutesFromUtc: -new Date().getTimezoneOffset(),
      formats: PAGE_FORMATS,
      storage: await part(inspectStorage),
    },
    host: await part(() => inspectHost(sources)),
    database: site && (await part(() => inspectDatabase(site.db))),
    workstation: services && (await part(() => inspectWorkstation(services))),
  });
}
