import type { LookupFunction } from 'node:net';
import type { DownloadableList } from '../../core/catalog/published';
import type { OpenConnection } from '../dossier/connection-schema';
import type { downloadList } from './download-list';

/** One download at a time: asking again drops the one that the page has stopped waiting for. */
export class ListDownloads {
  #current = new AbortController();

  constructor(
    private readonly mirror: string | undefined,
    private readonly lookup?: LookupFunction,
  ) {}

  async fetch(
    list: DownloadableList,
    connection: Promise<OpenConnection | null>,
  ): ReturnType<typeof downloadList> {
    this.#current.abort();
    const { signal } = (this.#current = new AbortController());
    // undici is not needed to open the window.
    const [{ downloadList }, saved] = await Promise.all([import('./download-list'), connection]);
    const network = { proxy: saved?.proxy, authorities: saved?.authorities };
    return downloadList(list, { mirror: this.mirror, lookup: this.lookup, network, signal });
  }

  close(): void {
    this.#current.abort();
  }
}
