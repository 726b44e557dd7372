import { keepableSecrets } from '../../core/bridge/connection';
import type { DossierConnection, DossierLogin } from '../../core/bridge/connection';
import { Refusal } from '../refusal';
import { openConnectionSchema } from './connection-schema';
import type { OpenConnection } from './connection-schema';

function withoutLoginSecret(login: DossierLogin): DossierLogin {
  switch (login.kind) {
    case 'none':
      return login;
    case 'basic':
      return { ...login, password: null };
    case 'bearer':
      return { ...login, token: null };
    case 'oauth-secret':
      return { ...login, secret: null };
    case 'oauth-jwt':
      return { ...login, key: null };
  }
}

export function withoutSecrets({
  login,
  clientCertificate,
  proxy,
  ...rest
}: OpenConnection): DossierConnection {
  return {
    ...rest,
    login: withoutLoginSecret(login),
    clientCertificate: clientCertificate && null,
    proxy: proxy && { url: proxy.url, login: proxy.login && { user: proxy.login.user, password: null } },
  };
}

const filledFrom = (saved: object | undefined, part: object): object => ({
  ...saved,
  ...Object.fromEntries(Object.entries(part).filter(([, value]) => value !== null)),
});

/** Puts the saved secrets where the page left null. Both connections have their addresses in one spelling. */
export function withKeptSecrets(next: DossierConnection, saved: OpenConnection | undefined): OpenConnection {
  const may = keepableSecrets(saved, next);
  const { login, clientCertificate, proxy } = next;
  const whole = openConnectionSchema.safeParse({
    ...next,
    login: may.login ? filledFrom(saved?.login, login) : login,
    clientCertificate:
      may.certificate && clientCertificate === null ? saved?.clientCertificate : clientCertificate,
    proxy:
      may.proxy && proxy?.login ? { ...proxy, login: filledFrom(saved?.proxy?.login, proxy.login) } : proxy,
  });
  if (whole.success) return whole.data;
  throw new Refusal('secret-needed', whole.error.issues.map(({ path }) => path.join('.')).join(', '));
}
