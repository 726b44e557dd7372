import type { LookupFunction } from 'node:net';
import type { DossierRequest, DossierResponse } from '../../core/bridge/host';
import { Refusal } from '../refusal';
import { AccessTokens } from './access-tokens';
import { resolveUnder } from './address';
import type { OpenConnection } from './connection-schema';
import { Route, basicAuthorization } from './route';
import { LIMITS, exchange, headersOf } from './transport';
import type { Message, TransportLimits } from './transport';

export interface ClientOptions {
  now: () => Date;
  lookup?: LookupFunction;
  limits?: TransportLimits;
}

/** Speaks to one dossier with one login. The constructor refuses keys and certificates that it cannot read. */
export class DossierClient {
  readonly #route: Route;
  readonly #tokens: AccessTokens | null;

  constructor(
    private readonly connection: OpenConnection,
    private readonly options: ClientOptions,
  ) {
    const { login } = connection;
    const { now, lookup, limits = LIMITS } = options;
    this.#tokens =
      'tokenUrl' in login ? new AccessTokens(login, (message) => this.#send(message), now) : null;
    this.#route = new Route(connection, limits.silenceMs, lookup);
  }

  /** Checked here because many servers only hang up on a certificate that is out of date. */
  checkCertificate(): void {
    const { certificate } = this.#route;
    const now = this.options.now().toISOString();
    if (!certificate || (certificate.validFrom <= now && now <= certificate.validTo)) return;
    const { subject, validFrom, validTo } = certificate;
    throw new Refusal(
      'certificate-expired',
      `${subject}: ${validFrom.slice(0, 10)} – ${validTo.slice(0, 10)}`,
    );
  }

  async request(request: DossierRequest): Promise<DossierResponse> {
    const { baseUrl, login } = this.connection;
    const { method, path, body } = request;
    const message = { url: resolveUnder(baseUrl, path), method, headers: headersOf(request), body };
    const sendAs = (authorization: string): Promise<DossierResponse> =>
      this.#send({ ...message, headers: { ...message.headers, authorization } });

    this.checkCertificate();
    if (login.kind === 'basic') return sendAs(basicAuthorization(login.user, login.password));
    if (login.kind === 'bearer') return sendAs(`Bearer ${login.token}`);
    if (!this.#tokens) return this.#send(message);

    const token = await this.#tokens.current();
    const reply = await sendAs(`Bearer ${token}`);
    if (reply.status !== 401) return reply;
    // A 401 means that nothing was done, so even a write may go again.
    this.#tokens.discard(token);
    return sendAs(`Bearer ${await this.#tokens.current()}`);
  }

  close(): Promise<void> {
    return this.#route.close();
  }

  #send(message: Message): Promise<DossierResponse> {
    return exchange(this.#route, message, this.options.limits ?? LIMITS);
  }
}
