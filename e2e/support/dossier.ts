import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { writeAsOther } from './other-writer';
import { runBanco, type Running } from './programs';

export type Fault =
  /** The server commits, and the connection drops before its answer. */
  'lose-reply' | { status: number; body: string; headers?: Record<string, string> };

/** A FHIR server behind a line that a test can cut, watch and spoil. */
export class DossierLine {
  up = true;
  /** Every transaction that Banco has posted while the line was up. */
  readonly posted: any[] = [];
  /** Decides what happens to a transaction. Undefined lets it through. */
  fault: (bundle: any) => Fault | undefined = () => undefined;
  url = '';
  private server!: Server;

  /** `banco dossier`, with the given flags. */
  static async practice(...flags: string[]): Promise<DossierLine> {
    const running = await runBanco('dossier', ...flags);
    return new DossierLine(running).listen();
  }

  constructor(private readonly target: Pick<Running, 'url' | 'stop'>) {}

  async listen(): Promise<this> {
    const base = new URL(this.target.url);
    this.server = createServer(async (request, response) => {
      if (!this.up) return void request.socket.destroy();
      const body = await text(request).catch(() => null);
      if (body === null) return;
      const bundle = request.method === 'POST' ? JSON.parse(body) : null;
      const isTransaction = bundle?.type === 'transaction';
      if (isTransaction) this.posted.push(bundle);
      const fault = isTransaction ? this.fault(bundle) : undefined;
      if (typeof fault === 'object')
        return void response.writeHead(fault.status, fault.headers).end(fault.body);

      const answer = await fetch(base.origin + request.url, {
        method: request.method,
        headers: { accept: 'application/fhir+json', 'content-type': 'application/fhir+json' },
        body: body || undefined,
      }).catch(() => null);
      if (!answer || fault === 'lose-reply') return void request.socket.destroy();
      const relayed = (await answer.text()).replaceAll(this.target.url, this.url);
      response.writeHead(answer.status, { 'content-type': 'application/fhir+json' }).end(relayed);
    }).listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${base.pathname}`;
    return this;
  }

  /** All that the server holds of a type, asked directly. */
  async all(type: string): Promise<any[]> {
    const found = [];
    for (let url: string | undefined = `${this.target.url}/${type}?_count=200`; url;) {
      const page: any = await (await fetch(url)).json();
      found.push(...(page.entry ?? []).map((entry: any) => entry.resource));
      url = page.link?.find((link: any) => link.relation === 'next')?.url;
    }
    return found;
  }

  /** Changes a resource as somebody else would. */
  put(resource: any): Promise<void> {
    return writeAsOther(this.target.url, resource);
  }

  async count(type: string): Promise<number> {
    return (await this.all(type)).length;
  }

  async close(): Promise<void> {
    this.server.closeAllConnections();
    this.server.close();
    await this.target.stop();
  }
}
