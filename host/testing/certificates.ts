import { generateKeyPairSync, randomBytes } from 'node:crypto';
import forge from 'node-forge';

const DAY_MS = 86_400_000;

export interface Identity {
  /** Both in PEM. */
  cert: string;
  key: string;
}

/** A certificate authority made up for one test run. */
export class TestAuthority {
  // One key serves all the certificates it issues, since making keys is the slow part.
  readonly #issuedKey = newKey();
  readonly #ownKey = newKey();
  readonly cert: string;

  constructor(private readonly name = 'Test authority') {
    this.cert = this.#sign(name, this.#ownKey, 30, [{ name: 'basicConstraints', cA: true }]);
  }

  /** Good for `name` and 127.0.0.1. Negative `days` give one that has expired. */
  issue(name: string, { days = 30 } = {}): Identity {
    const altNames = [
      { type: 2, value: name },
      { type: 7, ip: '127.0.0.1' },
    ];
    const cert = this.#sign(name, this.#issuedKey, days, [{ name: 'subjectAltName', altNames }]);
    return { cert, key: this.#issuedKey };
  }

  #sign(name: string, key: string, days: number, extensions: object[]): string {
    const certificate = forge.pki.createCertificate();
    const { n, e } = forge.pki.privateKeyFromPem(key);
    certificate.publicKey = forge.pki.setRsaPublicKey(n, e);
    certificate.serialNumber = `01${randomBytes(8).toString('hex')}`;
    certificate.validity.notBefore = new Date(Date.now() - 60 * DAY_MS);
    certificate.validity.notAfter = new Date(Date.now() + days * DAY_MS);
    certificate.setSubject([{ name: 'commonName', value: name }]);
    certificate.setIssuer([{ name: 'commonName', value: this.name }]);
    certificate.setExtensions(extensions);
    certificate.sign(forge.pki.privateKeyFromPem(this.#ownKey), forge.md.sha256.create());
    return forge.pki.certificateToPem(certificate);
  }
}

function newKey(): string {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
}

/** A .p12 file, in base64. */
export function pkcs12(
  { cert, key }: Identity,
  password: string,
  cipher: 'aes256' | '3des' | 'des' = 'aes256',
): string {
  const archive = forge.pkcs12.toPkcs12Asn1(
    forge.pki.privateKeyFromPem(key),
    forge.pki.certificateFromPem(cert),
    password,
    // forge writes single DES too, though its types do not say so.
    { algorithm: cipher as '3des' },
  );
  return btoa(forge.asn1.toDer(archive).getBytes());
}
