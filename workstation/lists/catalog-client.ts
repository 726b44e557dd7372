import { proxy, wrap } from 'comlink';
import type { Host, Workspace } from '../../core/bridge/host';
import type { Catalog, ListKind, ListSummary } from '../../core/catalog/catalog';
import type { ListChanges } from '../../core/catalog/list-changes';
import { encodeList } from '../../core/catalog/list-document';
import type { Product } from '../../core/catalog/product';
import { LIST_KINDS, type ProductList } from '../../core/catalog/product-list';
import type { DownloadableList } from '../../core/catalog/published';
import type { FileProblem } from '../../core/catalog/reading/problems';
import type { Progress } from '../../core/catalog/reading/table';
import { fail, ok, type Result } from '../../core/result';
import { fetchList, type FetchError } from './fetch-list';
import { LayeredCatalog } from './layered-catalog';
import type { ListFile, readListFile } from './list-file';
import type { DocumentHost, SaveError, StorageProblem } from './list-store';
import { startService, unlessFailed, type CatalogThread, type ServiceThread } from './service-thread';

export interface ListPreview extends ListFile {
  changes: ListChanges;
}

export type PreviewError = FileProblem | { code: 'unreadable' | 'stopped' | 'cancelled' };

export type InstallError = SaveError | 'stopped' | 'practice-only';

export type Installed = Result<ListSummary, InstallError>;

/** Reads reject only if the worker could not start. Once closed, the client answers no more calls. */
export interface CatalogClient extends Catalog {
  /** Gives a file for `preview`. */
  download(list: DownloadableList): Promise<Result<File, FetchError>>;
  /** Changes nothing. */
  preview(
    file: File,
    options?: { onProgress?: Progress; signal?: AbortSignal },
  ): Promise<Result<ListPreview, PreviewError>>;
  commit(preview: ListPreview): Promise<Installed>;
  /** Replaces the list of the same kind. */
  install(list: ProductList): Promise<Installed>;
  installSamples(products: readonly Product[]): Promise<Installed>;
  /** Waits until every list is loaded, the register too. */
  problems(): Promise<StorageProblem[]>;
  /** Told after each change. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Reads the lists again, and mends the database and the host's documents from each other. */
  reload(): Promise<void>;
  /** Lets a change that is under way finish. */
  close(): Promise<void>;
}

export interface CatalogThreads {
  /** One for the register, and one for the other lists. */
  catalog(): CatalogThread;
  /** One for each file: a long import never delays a look-up, and cancelling is ending the thread. */
  importer(): CatalogThread;
}

const WEB_WORKERS: CatalogThreads = {
  catalog: () => new Worker(new URL('./catalog-worker.ts', import.meta.url), { type: 'module' }),
  importer: () => new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' }),
};

export function openCatalog(
  host: Pick<Host, keyof DocumentHost | 'downloadList'>,
  workspace: Workspace,
  threads: CatalogThreads = WEB_WORKERS,
): CatalogClient {
  const others = LIST_KINDS.filter((kind) => kind !== 'confezioni');
  const lists = startService(threads.catalog(), host, workspace, others);
  const register = startService(threads.catalog(), host, workspace, ['confezioni']);
  const holderOf = (kind: ListKind): ServiceThread => (kind === 'confezioni' ? register : lists);

  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());
  const catalog = new LayeredCatalog(lists, register, notify);
  let surveyed = catalog.survey(true);

  const install = async (kind: ListKind, document: string): Promise<Installed> => {
    const result = await holderOf(kind)
      .ask<Installed>((service) => service.install(document))
      .catch(() => fail('stopped'));
    if (!result.ok) return result;
    surveyed = catalog.survey(kind === 'confezioni');
    // The samples are installed at each start, which must not wait for the register.
    if (kind !== 'sample') await surveyed;
    notify();
    return result;
  };

  return {
    find: (code) => catalog.find(code),
    search: (query, limit) => catalog.search(query, limit),
    equivalents: (group) => catalog.equivalents(group),
    shortages: (codes) => catalog.shortages(codes),
    summary: () => catalog.summary(),
    named: (words) => catalog.named(words),
    interactions: (medicines, handedOver) => catalog.interactions(medicines, handedOver),
    async problems() {
      await surveyed;
      const each = [lists, register].map((layer) => layer.ask((service) => service.problems()));
      return (await Promise.all(each)).flat();
    },

    download: (list) => fetchList(host, workspace, list),
    async preview(file, { onProgress, signal } = {}) {
      try {
        const read = await readInThread(threads.importer(), file, onProgress, signal);
        if (!read.ok) return read;
        const changes = await holderOf(read.value.list.kind).ask(
          async (service) => await service.compare(read.value.document),
        );
        signal?.throwIfAborted();
        return changes.ok ? ok({ ...read.value, changes: changes.value }) : fail({ code: 'stopped' });
      } catch {
        return fail({ code: signal?.aborted ? 'cancelled' : 'stopped' });
      }
    },
    commit: ({ list, document }) => install(list.kind, document),
    install: (list) => install(list.kind, encodeList(list)),
    async installSamples(products) {
      if (workspace !== 'practice') return fail('practice-only');
      return install('sample', encodeList({ kind: 'sample', listDate: null, products: [...products] }));
    },

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async reload() {
      await Promise.all([lists, register].map((layer) => layer.ask((service) => service.reload())));
      await (surveyed = catalog.survey(true));
      notify();
    },
    async close() {
      listeners.clear();
      await Promise.all([lists.close(), register.close()]);
    },
  };
}

async function readInThread(
  thread: CatalogThread,
  file: File,
  onProgress?: Progress,
  signal?: AbortSignal,
): ReturnType<typeof readListFile> {
  try {
    signal?.throwIfAborted();
    const report = proxy((done: number) => onProgress?.(done));
    return await unlessFailed(thread, wrap<typeof readListFile>(thread)(file, file.name, report), signal);
  } finally {
    thread.terminate();
  }
}
