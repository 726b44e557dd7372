import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Passing {
  method: string;
  /** Below the base, without its slash. */
  path: string;
  headers: IncomingMessage['headers'];
  body: string;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  /** An object goes as FHIR JSON. */
  body?: string | object;
}

export interface Fault {
  /** When the server gets the request. `later`: at `release`. */
  arrives: 'never' | 'now' | 'later';
  /** Null cuts the connection. A function is given what the server said, if it was asked. */
  reply: Reply | null | ((body: any) => Reply | null | Promise<Reply | null>);
}

export const isWrite = ({ method, path }: Passing): boolean => method === 'POST' && path === '';

export const outcome = (status: number, diagnostics = 'No'): Reply => ({
  status,
  body: { resourceType: 'OperationOutcome', issue: [{ severity: 'error', code: 'processing', diagnostics }] },
});

export const LOST_REPLY: Fault = { arrives: 'now', reply: null };
export const NO_LINE: Fault = { arrives: 'never', reply: null };
export const STILL_COMMITTING: Fault = { arrives: 'later', reply: { status: 504 } };
export const CAPTIVE_PORTAL: Fault = {
  arrives: 'never',
  reply: { status: 200, headers: { 'content-type': 'text/html' }, body: '<html>Accedi al Wi-Fi</html>' },
};

const FORWARDED = ['accept', 'content-type', 'cache-control', 'prefer'];

/** A loopback proxy before one FHIR server, which does to each request what `script` says. */
export class FaultyLine {
  script: (request: Passing) => Fault | null | false | Promise<Fault | null> = () => null;
  /** Every request, in order of arrival. */
  readonly seen: Passing[] = [];
  /** Each `Type/id` that a request created or changed after it was held back. */
  readonly writtenLate = new Set<string>();
  private readonly delayed: Passing[] = [];
  private readonly forwarding = new Set<Promise<unknown>>();
  private readonly server = createServer((request, response) => {
    this.answer(request).then(
      (reply) => {
        if (!reply) return response.destroy();
        const { status, headers, body = '' } = reply;
        response.writeHead(status, { 'content-type': 'application/fhir+json', ...headers });
        return response.end(typeof body === 'string' ? body : JSON.stringify(body));
      },
      () => response.destroy(),
    );
  });

  private constructor(readonly upstream: string) {}

  static async before(upstream: string): Promise<FaultyLine> {
    const line = new FaultyLine(upstream);
    // Closing an idle connection just as it is reused would be a fault that no script asked for.
    line.server.keepAliveTimeout = 0;
    await once(line.server.listen(0, '127.0.0.1'), 'listening');
    return line;
  }

  get baseUrl(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/fhir`;
  }

  get writes(): Passing[] {
    return this.seen.filter(isWrite);
  }

  /** The fault meets the next write, and the line is then sound again. */
  onNextWrite(fault: Fault): void {
    this.script = (request) => {
      if (!isWrite(request)) return null;
      this.mend();
      return fault;
    };
  }

  mend(): void {
    this.script = () => null;
  }

  /** Lets the requests that were held back reach the server. */
  async release(): Promise<void> {
    await Promise.allSettled(this.forwarding);
    for (const request of this.delayed.splice(0)) {
      const { status, body } = await this.forward(request);
      if (!isWrite(request) || status !== 200) continue;
      const asked = JSON.parse(request.body).entry ?? [];
      for (const [at, { response }] of (JSON.parse(body).entry ?? []).entries()) {
        const place = /(\w+\/[^/]+)\/_history/.exec(response.location ?? '')?.[1];
        if (place && (response.status.startsWith('201') || asked[at].request.method === 'PUT'))
          this.writtenLate.add(place);
      }
    }
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await Promise.allSettled([closed, ...this.forwarding]);
  }

  private async answer(incoming: IncomingMessage): Promise<Reply | null> {
    const { method = 'GET', url = '', headers } = incoming;
    const request = { method, path: url.replace(/^\/fhir\/?/, ''), headers, body: await text(incoming) };
    this.seen.push(request);
    const fault = await this.script(request);
    if (fault && fault.arrives === 'later') this.delayed.push(request);
    const forwarded = !fault || fault.arrives === 'now' ? this.forward(request) : Promise.resolve(null);
    this.forwarding.add(forwarded);
    const real = await forwarded.finally(() => this.forwarding.delete(forwarded));
    if (!fault) return real;
    return typeof fault.reply === 'function' ? fault.reply(real && JSON.parse(real.body)) : fault.reply;
  }

  private async forward({ method, path, headers, body }: Passing): Promise<Reply & { body: string }> {
    const { baseUrl, upstream } = this;
    const response = await fetch(upstream + (/^(\?|$)/.test(path) ? path : `/${path}`), {
      method,
      headers: FORWARDED.flatMap((name): [string, string][] =>
        headers[name] ? [[name, String(headers[name])]] : [],
      ),
      body: body || undefined,
    });
    // As a reverse proxy must, so that `next` links lead back through it.
    return { status: response.status, body: (await response.text()).replaceAll(upstream, baseUrl) };
  }
}
