import { X509Certificate, createPrivateKey } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import { Socket } from 'node:net';
import { TLSSocket, createSecureContext } from 'node:tls';
import type { SecureContextOptions } from 'node:tls';
import { z } from 'zod';
import type { CertificateFacts, KeyFiles } from '../../core/bridge/connection';
import { parseJson } from '../../core/dossier/lenient';
import { Refusal, systemCodeOf } from '../refusal';

// The crypto library's messages are matched here and never passed on: some quote their input.

const PEM_BLOCK = /-----BEGIN ([A-Z0-9 ]+)-----[^]*?-----END \1-----/g;
const MIN_RSA_BITS = 2048;

const bytesOf = (file: string): Buffer => Buffer.from(file, 'base64');

/** Windows tools save text with a byte order mark, and PowerShell in UTF-16. */
function textOf(file: string): string {
  const bytes = bytesOf(file);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

const pemBlocks = (file: string, label: string): string[] =>
  [...textOf(file).matchAll(PEM_BLOCK)].filter((match) => match[1]?.endsWith(label)).map(([block]) => block);

/** PEM or DER. None when the file is something else. */
function certificatesIn(file: string): X509Certificate[] {
  const blocks = pemBlocks(file, 'CERTIFICATE');
  try {
    return (blocks.length > 0 ? blocks : [bytesOf(file)]).map((source) => new X509Certificate(source));
  } catch {
    return [];
  }
}

function openingRefusal(error: unknown, otherwise: Refusal): Refusal {
  const words = `${systemCodeOf(error)} ${error instanceof Error ? error.message : ''}`;
  if (/mac.verify|(bad|incorrect).(decrypt|password)/i.test(words)) {
    return new Refusal('key-password', 'The password does not open the file.');
  }
  if (/unsupported|unknown.(algorithm|cipher)|too.(small|weak)/i.test(words) && !/decoder/i.test(words)) {
    return new Refusal('key-legacy', 'The file uses a retired cipher, such as RC2 or DES, or a weak key.');
  }
  return otherwise;
}

function pemKeyIn({ files, password }: KeyFiles, unreadable: Refusal): KeyObject | null {
  const [key] = files.flatMap((file) => pemBlocks(file, 'PRIVATE KEY'));
  if (key === undefined) return null;
  try {
    return createPrivateKey({ key, passphrase: password });
  } catch (error) {
    // One wrong password in 256 decrypts to well-padded noise, which fails as a decoding error.
    const wrongPassword = new Refusal('key-password', 'The password does not open the key.');
    throw openingRefusal(error, key.includes('ENCRYPTED') ? wrongPassword : unreadable);
  }
}

function identityIn(picked: KeyFiles, unreadable: Refusal): SecureContextOptions {
  const key = pemKeyIn(picked, unreadable);
  if (key === null) {
    const archive = picked.files.find((file) => certificatesIn(file).length === 0);
    if (archive === undefined) throw new Refusal('bad-certificate', 'The private key is missing.');
    return { pfx: bytesOf(archive), passphrase: picked.password };
  }
  const chain = picked.files.flatMap(certificatesIn);
  const own = chain.find((certificate) => certificate.checkPrivateKey(key));
  if (!own) throw new Refusal('bad-certificate', 'No certificate here belongs to the private key.');
  return {
    key: key.export({ type: 'pkcs8', format: 'pem' }),
    cert: [own, ...chain.filter((certificate) => certificate !== own)].join(''),
  };
}

export interface ClientCertificate {
  identity: SecureContextOptions;
  facts: CertificateFacts;
}

/** A PKCS #12 archive, or certificates and a PEM key in any order and any number of files. */
export function readClientCertificate(picked: KeyFiles): ClientCertificate {
  const unreadable = new Refusal('bad-certificate', 'Neither PKCS #12 nor a PEM certificate and key.');
  const identity = identityIn(picked, unreadable);
  let socket: TLSSocket | undefined;
  try {
    // Node shows the certificate inside an archive only through a socket, which is never connected.
    socket = new TLSSocket(new Socket(), { secureContext: createSecureContext(identity) });
    const certificate = socket.getX509Certificate();
    if (!certificate) throw unreadable;
    const { subject = '', validFrom, validTo } = certificate;
    const facts = {
      subject: /^CN=(.*)$/m.exec(subject)?.[1] ?? subject,
      validFrom: new Date(validFrom).toISOString(),
      validTo: new Date(validTo).toISOString(),
    };
    return { identity, facts };
  } catch (error) {
    throw openingRefusal(error, unreadable);
  } finally {
    socket?.destroy();
  }
}

/** In PEM. */
export const readAuthorities = (files: string[]): string[] =>
  files.flatMap((file, index) => {
    if (pemBlocks(file, 'PRIVATE KEY').length > 0) {
      // Authorities are not secrets: they go back to the page.
      throw new Refusal('bad-authority', `File ${index + 1} holds a private key.`);
    }
    const certificates = certificatesIn(file);
    if (certificates.length === 0)
      throw new Refusal('bad-authority', `File ${index + 1} holds no certificate.`);
    return certificates.map(String);
  });

export interface SigningKey {
  key: KeyObject;
  algorithm: 'RS384' | 'ES384';
  keyId: string;
}

const privateJwk = z.looseObject({ kty: z.string(), d: z.string(), kid: z.string().optional() });
const keySet = z.object({ keys: z.array(z.unknown()) });

function jwkIn(files: string[], keyId: string, unreadable: Refusal): { key: KeyObject; kid?: string } {
  const keys = files
    .map((file) => parseJson(textOf(file)))
    .flatMap((json) => keySet.safeParse(json).data?.keys ?? [json])
    .flatMap((json) => privateJwk.safeParse(json).data ?? []);
  const jwk = keys.length === 1 ? keys[0] : keys.find(({ kid }) => kid === keyId);
  if (!jwk) {
    throw keys.length === 0
      ? unreadable
      : new Refusal('bad-signing-key', 'The key ID matches none in the set.');
  }
  try {
    return { key: createPrivateKey({ key: jwk, format: 'jwk' }), kid: jwk.kid };
  } catch {
    throw unreadable;
  }
}

/** PEM, a JWK or a JWK Set. The key decides between the two algorithms of SMART Backend Services. */
export function readSigningKey(picked: KeyFiles, givenId: string): SigningKey {
  const unreadable = new Refusal('bad-signing-key', 'No private key in PEM or JWK.');
  const pem = pemKeyIn(picked, unreadable);
  const { key, kid = '' } = pem ? { key: pem } : jwkIn(picked.files, givenId, unreadable);
  const keyId = givenId || kid;
  if (keyId === '') throw new Refusal('bad-signing-key', 'The key ID (kid) is missing.');
  const { modulusLength = 0, namedCurve } = key.asymmetricKeyDetails ?? {};
  if (key.asymmetricKeyType === 'rsa' && modulusLength >= MIN_RSA_BITS)
    return { key, keyId, algorithm: 'RS384' };
  if (namedCurve === 'secp384r1') return { key, keyId, algorithm: 'ES384' };
  throw new Refusal(
    'bad-signing-key',
    `The key is neither RSA of ${MIN_RSA_BITS} bits or more nor EC P-384.`,
  );
}
