import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import type { Host, Workspace } from '../../core/bridge/host';
import type { Catalog, ListSummary } from '../../core/catalog/catalog';
import type { ListChanges } from '../../core/catalog/list-changes';
import { encodeList } from '../../core/catalog/list-document';
import type { Product } from '../../core/catalog/product';
import type { ProductList } from '../../core/catalog/product-list';
import type { FileProblem } from '../../core/catalog/reading/problems';
import type { Progress } from '../../core/catalog/reading/table';
import { fail, ok, type Result } from '../../core/result';
import type { CatalogService } from './catalog-service';
import type { ListFile, readListFile } from './list-file';
import type { DocumentHost, SaveError, StorageProblem } from './list-store';

export { deleteCatalog } from './list-database';

export interface ListPreview extends ListFile {
  changes: ListChanges;
}

export type PreviewError = FileProblem | { code: 'unreadable' | 'stopped' | 'cancelled' };

export type InstallError = SaveError | 'stopped' | 'practice-only';

export type Installed = Result<ListSummary, InstallError>;

/** Reads reject only if the worker could not start. Once closed, the client answers no more calls. */
export interface CatalogClient extends Catalog {
  /** Changes nothing. */
  preview(
    file: File,
    options?: { onProgress?: Progress; signal?: AbortSignal },
  ): Promise<Result<ListPreview, PreviewError>>;
  commit(preview: ListPreview): Promise<Installed>;
  /** Replaces the list of the same kind. */
  install(list: ProductList): Promise<Installed>;
  installSamples(products: readonly Product[]): Promise<Installed>;
  problems(): Promise<StorageProblem[]>;
  /** Told after each change. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Reads the lists again, and mends the database and the host's documents from each other. */
  reload(): Promise<void>;
  /** Lets a change that is under way finish. */
  close(): Promise<void>;
}

export type CatalogThread = Endpoint & { terminate(): void };

export interface CatalogThreads {
  catalog(): CatalogThread;
  /** One for each file: a long import never delays a look-up, and cancelling is ending the thread. */
  importer(): CatalogThread;
}

const WEB_WORKERS: CatalogThreads = {
  catalog: () => new Worker(new URL('./catalog-worker.ts', import.meta.url), { type: 'module' }),
  importer: () => new Worker(new URL('./import-worker.ts', import.meta.url), { type: 'module' }),
};

export function openCatalog(
  host: Pick<Host, keyof DocumentHost>,
  workspace: Workspace,
  threads: CatalogThreads = WEB_WORKERS,
): CatalogClient {
  const thread = threads.catalog();
  const documents: DocumentHost = {
    listDocuments: (call) => host.listDocuments(call),
    readDocument: (call) => host.readDocument(call),
    writeDocument: (call) => host.writeDocument(call),
  };
  const Service = wrap<typeof CatalogService>(thread);
  const started = unlessFailed(thread, new Service(proxy(documents), workspace));
  const ask = async <T>(call: (service: Remote<CatalogService>) => Promise<T>): Promise<T> =>
    call(await started);

  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());

  const install = async (document: string): Promise<Installed> => {
    const result = await ask<Installed>((service) => service.install(document)).catch(() => fail('stopped'));
    if (result.ok) notify();
    return result;
  };

  return {
    find: (code) => ask((service) => service.find(code)),
    search: (query, limit) => ask((service) => service.search(query, limit)),
    equivalents: (group) => ask((service) => service.equivalents(group)),
    shortages: (codes) => ask((service) => service.shortages(codes)),
    summary: () => ask((service) => service.summary()),
    problems: () => ask((service) => service.problems()),

    async preview(file, { onProgress, signal } = {}) {
      try {
        const read = await readInThread(threads.importer(), file, onProgress, signal);
        if (!read.ok) return read;
        const changes = await ask(async (service) => await service.compare(read.value.document));
        signal?.throwIfAborted();
        return changes.ok ? ok({ ...read.value, changes: changes.value }) : fail({ code: 'stopped' });
      } catch {
        return fail({ code: signal?.aborted ? 'cancelled' : 'stopped' });
      }
    },
    commit: ({ document }) => install(document),
    install: (list) => install(encodeList(list)),
    async installSamples(products) {
      if (workspace !== 'practice') return fail('practice-only');
      return install(encodeList({ kind: 'sample', listDate: null, products: [...products] }));
    },

    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    reload: () => ask((service) => service.reload()).then(notify),
    async close() {
      listeners.clear();
      await Promise.allSettled([ask((service) => service.close())]);
      thread.terminate();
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

/** Comlink would wait for ever on a worker that failed to load. */
function unlessFailed<T>(thread: CatalogThread, answer: T, signal?: AbortSignal): Promise<Awaited<T>> {
  const failure = new Promise<never>((_, reject) => {
    thread.addEventListener('error', () => reject(new Error('A worker of the catalogue stopped.')));
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
  return Promise.race([answer, failure]);
}
