import type { TFunction } from 'i18next';
import {
  isLoopbackName,
  keepableSecrets,
  type DossierConnection,
  type DossierLogin,
  type DossierSummary,
  type KeyFiles,
} from '../../../core/bridge/connection';
import type { Errors } from '../../hooks/use-form';

/** In a field of files: the saved ones stay. Otherwise such a field holds base64, with a space between files. */
export const KEPT = '(kept)';

/** An empty secret stands for the saved one. */
export const NO_CONNECTION = {
  baseUrl: '',
  login: 'none',
  user: '',
  secret: '',
  tokenUrl: '',
  clientId: '',
  scope: '',
  sendAs: 'basic',
  key: '',
  keyPassword: '',
  keyId: '',
  certificate: '',
  certificatePassword: '',
  authorities: '',
  proxyUrl: '',
  proxyUser: '',
  proxyPassword: '',
  /** The plain addresses that the owner agreed to, so that consent does not pass to another. */
  plainAllowed: '',
};

export type ConnectionValues = typeof NO_CONNECTION;

export const usesOAuth = ({ login }: ConnectionValues): boolean => login.startsWith('oauth');

const isAddress = (text: string): boolean => /^https?:\/\//i.test(text.trim()) && URL.canParse(text);

const isPlain = (text: string): boolean =>
  isAddress(text) && new URL(text).protocol === 'http:' && !isLoopbackName(new URL(text).hostname);

/** The addresses that need the owner's consent; empty when none does. */
export const plainAddresses = (values: ConnectionValues): string =>
  [values.baseUrl, usesOAuth(values) ? values.tokenUrl : ''].filter(isPlain).join(' ');

export const allowsPlain = (values: ConnectionValues): boolean =>
  values.plainAllowed !== '' && values.plainAllowed === plainAddresses(values);

const keyFilesOf = (files: string, password: string): KeyFiles | null =>
  files === KEPT || files === '' ? null : { files: files.split(' '), password };

function loginOf(values: ConnectionValues): DossierLogin {
  const { login: kind, secret } = values;
  const client = {
    tokenUrl: values.tokenUrl.trim(),
    clientId: values.clientId.trim(),
    scope: values.scope.trim(),
  };
  switch (kind) {
    case 'basic':
      return { kind, user: values.user.trim(), password: secret || null };
    case 'bearer':
      return { kind, token: secret.trim().replace(/^Bearer\s+/i, '') || null };
    case 'oauth-secret':
      return {
        kind,
        ...client,
        secret: secret.trim() || null,
        sendAs: values.sendAs === 'post' ? 'post' : 'basic',
      };
    case 'oauth-jwt':
      return { kind, ...client, key: keyFilesOf(values.key, values.keyPassword), keyId: values.keyId.trim() };
    default:
      return { kind: 'none' };
  }
}

/** Null when no address is given. */
export function connectionOf(values: ConnectionValues): DossierConnection | null {
  const { certificate, authorities } = values;
  const baseUrl = values.baseUrl.trim();
  const url = values.proxyUrl.trim();
  const user = values.proxyUser.trim();
  if (baseUrl === '') return null;
  return {
    baseUrl,
    login: loginOf(values),
    ...(certificate && { clientCertificate: keyFilesOf(certificate, values.certificatePassword) }),
    ...(authorities && { authorities: authorities.split(' ') }),
    ...(url && { proxy: { url, ...(user && { login: { user, password: values.proxyPassword || null } }) } }),
    ...(allowsPlain(values) && { allowPlainHttp: true }),
  };
}

export function valuesOf(summary: DossierSummary | null): ConnectionValues {
  if (!summary) return NO_CONNECTION;
  const bare = { ...NO_CONNECTION, baseUrl: summary.baseUrl, login: summary.login };
  if (!summary.settings) return bare;
  const { login, clientCertificate, authorities = [], proxy, allowPlainHttp } = summary.settings;
  const values = {
    ...bare,
    ...('user' in login && { user: login.user }),
    ...('tokenUrl' in login && { tokenUrl: login.tokenUrl, clientId: login.clientId, scope: login.scope }),
    ...('sendAs' in login && { sendAs: login.sendAs }),
    ...('key' in login && { key: KEPT, keyId: login.keyId }),
    certificate: clientCertificate === null ? KEPT : '',
    authorities: authorities.join(' '),
    proxyUrl: proxy?.url ?? '',
    proxyUser: proxy?.login?.user ?? '',
  };
  return { ...values, plainAllowed: allowPlainHttp ? plainAddresses(values) : '' };
}

export function checkConnection(
  values: ConnectionValues,
  t: TFunction<'connection'>,
  saved?: DossierConnection,
): Errors<ConnectionValues> {
  const connection = connectionOf(values);
  if (!connection) return {};
  const { login, clientCertificate, proxy } = connection;
  const keeps = keepableSecrets(saved, connection);
  const secretMissing = !keeps.login && Object.values(login).includes(null) && t('required');
  const checkAddress = (text: string): string | false =>
    isAddress(text) ? isPlain(text) && !allowsPlain(values) && t('plainRefused') : t('badAddress');
  return {
    baseUrl: checkAddress(values.baseUrl),
    user: login.kind === 'basic' && login.user === '' && t('required'),
    tokenUrl: 'tokenUrl' in login && checkAddress(login.tokenUrl),
    clientId: 'clientId' in login && login.clientId === '' && t('required'),
    secret: login.kind !== 'oauth-jwt' && secretMissing,
    key:
      login.kind === 'oauth-jwt' && (values.key === '' ? t('required') : secretMissing && t('chooseAgain')),
    certificate: clientCertificate === null && !keeps.certificate && t('chooseAgain'),
    proxyPassword: proxy?.login?.password === null && !keeps.proxy && t('required'),
  };
}
