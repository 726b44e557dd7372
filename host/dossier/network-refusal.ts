import type { DossierErrorCode } from '../../core/bridge/host';
import { Refusal, systemCodeOf } from '../refusal';

/** The first match wins. An alert is the server's verdict on us; the other TLS codes are ours on the server. */
const CAUSES: [RegExp, DossierErrorCode][] = [
  [/^(ENOTFOUND|EAI_)/, 'dns'],
  // TLS 1.2 has no alert for a missing certificate, and servers send a handshake failure.
  [/ALERT_(.*CERTIFICATE|UNKNOWN_CA|ACCESS_DENIED|HANDSHAKE_FAILURE)/, 'tls-client'],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/, 'tls-expired'],
  [/ALTNAME|HOSTNAME_MISMATCH/, 'tls-name'],
  [/SELF_SIGNED|^UNABLE_TO_|INVALID_CA|CERT_(UNTRUSTED|SIGNATURE_FAILURE)/, 'tls-untrusted'],
  [/CERT|SSL|TLS|^EPROTO$/, 'tls'],
  [/^ETIMEDOUT$|_TIMEOUT$/, 'timeout'],
];

/** Only the host and the system's code are quoted: the rest of a URL may name a patient. */
export function networkRefusal(error: unknown, host: string): Refusal {
  if (error instanceof Refusal) return error;
  const code = systemCodeOf(error);
  if (code === 'UND_ERR_PRX_TLS' && error instanceof Error) return networkRefusal(error.cause, host);
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1] ?? 'unreachable';
  return new Refusal(cause, `${host}: ${code || 'the connection failed'}`);
}

/** For a request sent through a proxy. undici gives the proxy's status only in its message. */
export function proxiedRefusal(error: unknown, host: string, proxyHost: string): Refusal {
  const status = error instanceof Error ? /^Proxy .*\((\d{3})\)/.exec(error.message)?.[1] : undefined;
  if (status !== undefined) {
    return new Refusal(
      status === '407' ? 'proxy-login' : 'proxy',
      `${proxyHost}: HTTP ${status} for ${host}`,
    );
  }
  if (systemCodeOf(error) === 'UND_ERR_PRX_CONN') return new Refusal('proxy', `${proxyHost} hung up.`);
  return networkRefusal(error, host);
}
