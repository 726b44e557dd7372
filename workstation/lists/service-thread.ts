import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import type { Workspace } from '../../core/bridge/host';
import type { ListKind } from '../../core/catalog/catalog';
import type { CatalogService } from './catalog-service';
import type { DocumentHost } from './list-store';

export type CatalogThread = Endpoint & { terminate(): void };

/** A `CatalogService` in a worker. Calls reject only if the worker could not start. */
export interface ServiceThread {
  ask<T>(call: (service: Remote<CatalogService>) => Promise<T>): Promise<T>;
  /** Lets a change that is under way finish. */
  close(): Promise<void>;
}

export function startService(
  thread: CatalogThread,
  host: DocumentHost,
  workspace: Workspace,
  kinds: ListKind[],
): ServiceThread {
  const documents: DocumentHost = {
    listDocuments: (call) => host.listDocuments(call),
    readDocument: (call) => host.readDocument(call),
    writeDocument: (call) => host.writeDocument(call),
  };
  const Service = wrap<typeof CatalogService>(thread);
  const started = unlessFailed(thread, new Service(proxy(documents), workspace, kinds));
  const ask: ServiceThread['ask'] = async (call) => call(await started);
  return {
    ask,
    async close() {
      await Promise.allSettled([ask((service) => service.close())]);
      thread.terminate();
    },
  };
}

/** Comlink would wait for ever on a worker that failed to load. */
export function unlessFailed<T>(thread: CatalogThread, answer: T, signal?: AbortSignal): Promise<Awaited<T>> {
  const failure = new Promise<never>((_, reject) => {
    thread.addEventListener('error', () => reject(new Error('A worker of the catalogue stopped.')));
    signal?.addEventListener('abort', () => reject(signal.reason));
  });
  return Promise.race([answer, failure]);
}
