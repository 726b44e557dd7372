import type { LookupFunction } from 'node:net';
import { createSecureContext, rootCertificates } from 'node:tls';
import { Agent, Pool, ProxyAgent, buildConnector } from 'undici';
import type { Dispatcher } from 'undici';
import type { CertificateFacts } from '../../core/bridge/connection';
import { Refusal } from '../refusal';
import { isLoopback } from './address';
import type { OpenConnection } from './connection-schema';
import { readAuthorities, readClientCertificate } from './key-files';
import { networkRefusal, proxiedRefusal } from './network-refusal';

export const basicAuthorization = (user: string, password: string): string =>
  `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

/** Whatever stops us from reaching the proxy is the proxy's fault, and must not read as the dossier's. */
function proxyConnector(options: buildConnector.BuildOptions, host: string): buildConnector.connector {
  const connect = buildConnector(options);
  return (target, done) =>
    connect(target, (...[error, socket]) =>
      error ? done(new Refusal('proxy', networkRefusal(error, host).message), null) : done(null, socket),
    );
}

/**
 * Under TLS 1.3 the server's verdict on our certificate comes after the handshake. Node reports it and leaves the
 * socket open, and undici would then report only the hang-up that follows.
 */
const keepingAlerts =
  (connect: buildConnector.connector): buildConnector.connector =>
  (target, done) =>
    connect(target, (...outcome) => {
      const [, socket] = outcome;
      socket?.once('error', (error) => socket.destroy(error));
      done(...outcome);
    });

/** How a connection's requests leave this machine: whom TLS trusts, what it shows, and through which proxy. */
export class Route {
  readonly certificate: CertificateFacts | undefined;
  readonly #direct: Dispatcher;
  readonly #proxy: { dispatcher: Dispatcher; host: string } | undefined;

  constructor(connection: OpenConnection, silenceMs: number, lookup?: LookupFunction) {
    const { authorities, clientCertificate, proxy } = connection;
    const ca = authorities && [...rootCertificates, ...readAuthorities(authorities)];
    const client = clientCertificate && readClientCertificate(clientCertificate);
    const socket = { timeout: silenceMs, lookup, autoSelectFamily: true };
    const tls = { ...socket, secureContext: createSecureContext({ ca, ...client?.identity }) };
    this.certificate = client?.facts;
    this.#direct = new Agent({ connect: keepingAlerts(buildConnector(tls)) });
    if (!proxy) return;

    const { host, origin: proxyOrigin } = new URL(proxy.url);
    const connect = proxyConnector({ ...socket, ca }, host);
    const toProxy = (origin: string | URL): Pool => new Pool(origin, { connect, headersTimeout: silenceMs });
    const dispatcher = new ProxyAgent({
      uri: proxy.url,
      token: proxy.login && basicAuthorization(proxy.login.user, proxy.login.password),
      requestTls: tls,
      // Proxies commonly allow CONNECT only to port 443, so plain HTTP is forwarded instead.
      proxyTunnel: false,
      clientFactory: toProxy,
      factory: (origin, options) => {
        if (new URL(origin).origin === proxyOrigin) return toProxy(origin);
        const tunnel = (options as { connect: buildConnector.connector }).connect;
        return new Pool(origin, { connect: keepingAlerts(tunnel) });
      },
    });
    this.#proxy = { dispatcher, host };
  }

  to(url: URL): { dispatcher: Dispatcher; explain(error: unknown): Refusal } {
    const proxy = this.#proxy;
    // To a proxy, loopback is another machine; and plain HTTP meant for this one must not leave it.
    return proxy && !isLoopback(url)
      ? { dispatcher: proxy.dispatcher, explain: (error) => proxiedRefusal(error, url.host, proxy.host) }
      : { dispatcher: this.#direct, explain: (error) => networkRefusal(error, url.host) };
  }

  /** Drops the sockets, with any request still on them. */
  async close(): Promise<void> {
    await Promise.all([this.#direct.destroy(), this.#proxy?.dispatcher.destroy()]);
  }
}
