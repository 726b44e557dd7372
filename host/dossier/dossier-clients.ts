import type { DossierRequest, DossierResponse, ProbeStep, Workspace } from '../../core/bridge/host';
import { Refusal } from '../refusal';
import type { OpenConnection } from './connection-schema';
import type { ClientOptions, DossierClient } from './dossier-client';

/** The search asks how many dispenses have an id that none has: no work for the server, and nobody's data. */
const PROBES: Record<ProbeStep, string> = {
  metadata: 'metadata',
  search: 'MedicationDispense?_id=banco-connection-test&_summary=count',
};

/** Keeps each workspace's client, with its sockets and token, for as long as its connection is unchanged. */
export class DossierClients {
  readonly #kept = new Map<Workspace, { settings: string; client: DossierClient }>();
  readonly #probing = new Set<DossierClient>();
  #closed = false;
  #loading: Promise<{ DossierClient: typeof DossierClient }> | undefined;

  constructor(private readonly options: ClientOptions) {}

  async request(
    workspace: Workspace,
    connection: OpenConnection,
    request: DossierRequest,
  ): Promise<DossierResponse> {
    const Client = await this.#load();
    const settings = JSON.stringify(connection);
    const kept = this.#kept.get(workspace);
    if (kept?.settings === settings) return kept.client.request(request);
    const client = new Client(connection, this.options);
    this.#kept.set(workspace, { settings, client });
    await kept?.client.close();
    return client.request(request);
  }

  probe(connection: OpenConnection, step: ProbeStep): Promise<DossierResponse> {
    return this.#once(connection, (client) => client.request({ method: 'GET', path: PROBES[step] }));
  }

  /** Refuses what could never work, without using the network. */
  check(connection: OpenConnection): Promise<void> {
    return this.#once(connection, (client) => client.checkCertificate());
  }

  async close(): Promise<void> {
    this.#closed = true;
    const clients = [...this.#probing, ...[...this.#kept.values()].map(({ client }) => client)];
    await Promise.all(clients.map((client) => client.close()));
  }

  async #once<T>(connection: OpenConnection, use: (client: DossierClient) => Promise<T> | T): Promise<T> {
    const client = new (await this.#load())(connection, this.options);
    this.#probing.add(client);
    try {
      return await use(client);
    } finally {
      this.#probing.delete(client);
      await client.close();
    }
  }

  /** undici and jose are not needed to open the window. */
  async #load(): Promise<typeof DossierClient> {
    const loaded = await (this.#loading ??= import('./dossier-client'));
    if (this.#closed) throw new Refusal('unreachable', 'Banco is closing.');
    return loaded.DossierClient;
  }
}
