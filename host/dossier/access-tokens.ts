import { randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';
import { z } from 'zod';
import type { DossierResponse } from '../../core/bridge/host';
import { parseJson } from '../../core/dossier/lenient';
import { Refusal } from '../refusal';
import type { OpenConnection } from './connection-schema';
import { readSigningKey } from './key-files';
import { basicAuthorization } from './route';
import type { Message } from './transport';

type OAuthLogin = Extract<OpenConnection['login'], { tokenUrl: string }>;
type Proof = (now: Date) => Promise<{ fields?: Record<string, string>; headers?: Record<string, string> }>;

/** SMART allows five minutes at most; one is left for a clock that runs fast. */
const ASSERTION_SECONDS = 240;
const RENEW_EARLY_SECONDS = 60;
const UNSTATED_LIFE_SECONDS = 300;

const grantSchema = z.object({
  access_token: z.string().regex(/^[\x21-\x7e]+$/),
  token_type: z
    .string()
    .regex(/^bearer$/i)
    .optional(),
  expires_in: z.coerce.number().positive().catch(UNSTATED_LIFE_SECONDS),
});

/** RFC 6749, 5.2. Nothing else of a reply is quoted, since a server may echo what it was sent. */
const denialSchema = z.object({
  error: z.enum([
    'invalid_request',
    'invalid_client',
    'invalid_grant',
    'invalid_scope',
    'unauthorized_client',
    'unsupported_grant_type',
    'access_denied',
  ]),
});

/** RFC 6749, 2.3.1: both halves are form-encoded before they go into Basic. */
const formEncoded = (text: string): string => new URLSearchParams({ _: text }).toString().slice(2);

function proofOf(login: OAuthLogin): Proof {
  const { clientId, tokenUrl } = login;
  if (login.kind === 'oauth-secret') {
    return async () =>
      login.sendAs === 'post'
        ? { fields: { client_id: clientId, client_secret: login.secret } }
        : {
            headers: { authorization: basicAuthorization(formEncoded(clientId), formEncoded(login.secret)) },
          };
  }
  const { key, keyId, algorithm } = readSigningKey(login.key, login.keyId);
  return async (now) => {
    const exp = Math.floor(now.getTime() / 1000) + ASSERTION_SECONDS;
    const assertion = await new SignJWT({
      iss: clientId,
      sub: clientId,
      aud: tokenUrl,
      exp,
      jti: randomUUID(),
    })
      .setProtectedHeader({ alg: algorithm, kid: keyId, typ: 'JWT' })
      .sign(key);
    return {
      fields: {
        client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
        client_assertion: assertion,
      },
    };
  };
}

function readGrant({ status, body }: DossierResponse, host: string): z.infer<typeof grantSchema> {
  const json = parseJson(body);
  const grant = grantSchema.safeParse(json).data;
  if (status === 200 && grant) return grant;
  const denial = denialSchema.safeParse(json).data?.error;
  if (status === 401 || (denial && [200, 400, 403].includes(status))) {
    throw new Refusal('login', `${host}: ${denial ?? `HTTP ${status}`}`);
  }
  throw new Refusal('token-server', `${host}: HTTP ${status}, and no bearer token`);
}

/** OAuth 2 client credentials. Tokens live in memory only. */
export class AccessTokens {
  readonly #proof: Proof;
  #held: { token: string; renewAt: number } | null = null;
  #fetching: Promise<string> | null = null;

  constructor(
    private readonly login: OAuthLogin,
    private readonly send: (message: Message) => Promise<DossierResponse>,
    private readonly now: () => Date,
  ) {
    this.#proof = proofOf(login);
  }

  async current(): Promise<string> {
    if (this.#held && this.now().getTime() < this.#held.renewAt) return this.#held.token;
    this.#fetching ??= this.#fetch().finally(() => (this.#fetching = null));
    return this.#fetching;
  }

  /** A late 401 for an old token must not cost the new one. */
  discard(token: string): void {
    if (this.#held?.token === token) this.#held = null;
  }

  async #fetch(): Promise<string> {
    const { tokenUrl, scope } = this.login;
    const url = new URL(tokenUrl);
    const askedAt = this.now();
    const { fields, headers } = await this.#proof(askedAt);
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      ...(scope && { scope }),
      ...fields,
    });
    const reply = await this.send({
      url,
      method: 'POST',
      headers: {
        accept: 'application/json',
        'content-type': 'application/x-www-form-urlencoded',
        ...headers,
      },
      body: form.toString(),
    }).catch((error: unknown) => {
      // These three would blame the dossier itself.
      const silent =
        error instanceof Refusal && ['unreachable', 'timeout', 'reply-too-large'].includes(error.code);
      throw silent ? new Refusal('token-server', error.message) : error;
    });
    const { access_token: token, expires_in: life } = readGrant(reply, url.host);
    this.#held = {
      token,
      renewAt: askedAt.getTime() + (life - Math.min(RENEW_EARLY_SECONDS, life / 2)) * 1000,
    };
    return token;
  }
}
