import { once } from 'node:events';
import { createServer as createPlainServer, request as forward } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { ServerOptions } from 'node:https';
import { connect } from 'node:net';
import type { AddressInfo, Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';

export interface Listening {
  port: number;
  close(): void;
}

async function listen(server: Server): Promise<Listening> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

export interface TokenRequest {
  authorization?: string;
  form: Record<string, string>;
}

type Answer = [status: number, body: unknown];

/** A token server at `/token`, and a FHIR server at `/fhir` whose `metadata` alone is public. */
export class GuardedDossier {
  readonly tokenRequests: TokenRequest[] = [];
  /** What got past the login, as `METHOD url`. */
  readonly admitted: string[] = [];
  /** The Authorization headers that are let in. Each token issued joins them. */
  readonly logins = new Set<string | undefined>();
  /** An answer to give in place of a token. */
  deny: (request: TokenRequest) => Answer | undefined = () => undefined;
  search: Answer = [200, { resourceType: 'Bundle', type: 'searchset', total: 0 }];

  listen(tls?: ServerOptions): Promise<Listening> {
    const serve = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
      const [status, body] = this.#answer(request, await text(request).catch(() => ''));
      response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
    };
    return listen(tls ? createSecureServer(tls, serve) : createPlainServer(serve));
  }

  #answer({ method, url, headers: { authorization } }: IncomingMessage, body: string): Answer {
    if (url === '/token')
      return this.#grant({ authorization, form: Object.fromEntries(new URLSearchParams(body)) });
    if (url === '/fhir/metadata') return [200, { resourceType: 'CapabilityStatement', fhirVersion: '4.0.1' }];
    if (!url?.startsWith('/fhir')) return [200, '<html>Welcome</html>'];
    if (!this.logins.has(authorization)) return [401, ''];
    this.admitted.push(`${method} ${url}`);
    return this.search;
  }

  #grant(request: TokenRequest): Answer {
    const token = `token-${this.tokenRequests.push(request)}`;
    const denial = this.deny(request);
    if (denial) return denial;
    this.logins.add(`Bearer ${token}`);
    return [200, { access_token: token, token_type: 'bearer', expires_in: 300 }];
  }
}

/** Takes every host name to mean this machine, so it looks none up. */
export async function startProxy(login?: string): Promise<Listening & { passed: string[] }> {
  const passed: string[] = [];
  const admits = ({ method, url, headers }: IncomingMessage): boolean => {
    if (login !== undefined && headers['proxy-authorization'] !== `Basic ${btoa(login)}`) return false;
    passed.push(`${method} ${url}`);
    return true;
  };
  const server = createPlainServer((request, response) => {
    if (!admits(request)) return void response.writeHead(407).end();
    const { port, pathname, search } = new URL(request.url ?? '');
    const { method, headers } = request;
    const onward = forward({ host: '127.0.0.1', port, path: pathname + search, method, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode ?? 502, reply.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  }).on('connect', (request, client) => {
    client.on('error', () => client.destroy());
    if (!admits(request)) return void client.end('HTTP/1.1 407 Login\r\n\r\n');
    const onward = connect(Number(request.url?.split(':').at(-1)), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(client, onward, client, () => undefined);
    }).on('error', () => onward.bytesRead === 0 && client.end('HTTP/1.1 502 No way\r\n\r\n'));
  });
  return { ...(await listen(server)), passed };
}
