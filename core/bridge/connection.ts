/** Files as the owner picked them, each in base64. The host works out what they are. */
export interface KeyFiles {
  files: string[];
  password: string;
}

interface OAuthClient {
  tokenUrl: string;
  clientId: string;
  scope: string;
}

/** `Kept` stands where a secret is. See `DossierConnection`. */
export type DossierLogin<Kept = null> =
  | { kind: 'none' }
  | { kind: 'basic'; user: string; password: string | Kept }
  | { kind: 'bearer'; token: string | Kept }
  | (OAuthClient & { kind: 'oauth-secret'; secret: string | Kept; sendAs: 'basic' | 'post' })
  | (OAuthClient & { kind: 'oauth-jwt'; key: KeyFiles | Kept; keyId: string });

/** A secret that is null is the saved one: the page is told that it exists, and may ask to keep it. */
export interface DossierConnection<Kept = null> {
  baseUrl: string;
  login: DossierLogin<Kept>;
  clientCertificate?: KeyFiles | Kept;
  /** Certificate files, in base64, trusted beside the public authorities. */
  authorities?: string[];
  proxy?: { url: string; login?: { user: string; password: string | Kept } };
  /** The owner's consent to plain HTTP beyond this machine. */
  allowPlainHttp?: boolean;
}

export const isLoopbackName = (hostname: string): boolean =>
  /^(localhost|\[::1\]|127(\.\d+){3})$/.test(hostname);

export interface CertificateFacts {
  subject: string;
  /** ISO 8601. */
  validFrom: string;
  validTo: string;
}

/** What the page may know of the connection: never a secret. */
export interface DossierSummary {
  baseUrl: string;
  login: DossierLogin['kind'];
  /** With every secret null. Absent while the saved connection is locked. */
  settings?: DossierConnection;
  certificate?: CertificateFacts;
}

const tokenUrlOf = ({ login }: DossierConnection): string | null =>
  'tokenUrl' in login ? login.tokenUrl : null;

/** Who, between here and the dossier, could read a login: a proxy, given plain HTTP or an authority of its own. */
const onlookerOf = ({ proxy, authorities = [], allowPlainHttp = false }: DossierConnection): string | null =>
  proxy && (allowPlainHttp || authorities.length > 0)
    ? [proxy.url, allowPlainHttp, ...authorities].join(' ')
    : null;

/** Which saved secrets may stay when the connection changes. None may reach anyone it was not meant for. */
export function keepableSecrets(
  saved: DossierConnection | undefined,
  next: DossierConnection,
): Record<'login' | 'certificate' | 'proxy', boolean> {
  if (saved?.baseUrl !== next.baseUrl) return { login: false, certificate: false, proxy: false };
  const noNewTokenServer = [null, tokenUrlOf(saved)].includes(tokenUrlOf(next));
  const noNewOnlooker = [null, onlookerOf(saved)].includes(onlookerOf(next));
  return {
    login: noNewTokenServer && noNewOnlooker && saved.login.kind === next.login.kind,
    certificate: noNewTokenServer && saved.clientCertificate !== undefined,
    proxy: saved.proxy?.login !== undefined && saved.proxy.url === next.proxy?.url,
  };
}
