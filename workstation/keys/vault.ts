import { hkdf } from '@noble/hashes/hkdf.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import { StoreFault } from '../store-error';

type Bytes = Uint8Array<ArrayBuffer>;

/** Base64 of a 12-byte nonce and the AES-256-GCM ciphertext of a value's JSON. */
export type Sealed<T> = string & { readonly content?: T };

const NONCE_BYTES = 12;

export const randomBytes = (length: number): Bytes => crypto.getRandomValues(new Uint8Array(length));

export const aesKey = (raw: Uint8Array): Promise<CryptoKey> =>
  crypto.subtle.importKey('raw', raw as Bytes, 'AES-GCM', false, ['encrypt', 'decrypt']);

export async function encrypt(key: CryptoKey, plain: Uint8Array, place: string): Promise<string> {
  const iv = randomBytes(NONCE_BYTES);
  const additionalData = utf8ToBytes(place);
  const cipher = await crypto.subtle.encrypt({ name: 'AES-GCM', iv, additionalData }, key, plain as Bytes);
  const sealed = new Uint8Array(NONCE_BYTES + cipher.byteLength);
  sealed.set(iv);
  sealed.set(new Uint8Array(cipher), NONCE_BYTES);
  return base64.encode(sealed);
}

/** Null when the key is wrong, the text was altered, or it was sealed for another place. */
export async function decrypt(key: CryptoKey, sealed: string, place: string): Promise<Bytes | null> {
  try {
    const bytes = base64.decode(sealed) as Bytes;
    const algorithm = {
      name: 'AES-GCM',
      iv: bytes.subarray(0, NONCE_BYTES),
      additionalData: utf8ToBytes(place),
    };
    return new Uint8Array(await crypto.subtle.decrypt(algorithm, key, bytes.subarray(NONCE_BYTES)));
  } catch {
    return null;
  }
}

export const digestOf = (text: string): string => base64.encode(sha256(utf8ToBytes(text)));

const subkey = (dataKey: Uint8Array, purpose: string): Uint8Array =>
  hkdf(sha256, dataKey, undefined, utf8ToBytes(`banco ${purpose}`), 32);

/** The open data key, and all that is done with it. */
export class Vault {
  static async open(id: string, dataKey: Uint8Array): Promise<Vault> {
    return new Vault(id, dataKey, await aesKey(subkey(dataKey, 'records')), subkey(dataKey, 'indexes'));
  }

  private constructor(
    readonly id: string,
    /** Kept to be wrapped for a new operator. */
    readonly dataKey: Uint8Array,
    private readonly recordKey: CryptoKey,
    private readonly indexKey: Uint8Array,
  ) {}

  /** The key under which the host keeps the dossier's login. It opens no record. */
  get secretsKey(): string {
    return base64.encode(subkey(this.dataKey, 'secrets'));
  }

  /** `place` is authenticated with the value, so one row cannot be passed off as another. */
  seal<T>(value: T, place: string): Promise<Sealed<T>> {
    return encrypt(this.recordKey, utf8ToBytes(JSON.stringify(value)), place);
  }

  async tryUnseal<T>(sealed: Sealed<T>, place: string): Promise<T | null> {
    const plain = await decrypt(this.recordKey, sealed, place);
    return plain && (JSON.parse(new TextDecoder().decode(plain)) as T);
  }

  async unseal<T>(sealed: Sealed<T>, place: string): Promise<T> {
    const value = await this.tryUnseal(sealed, place);
    if (value === null) throw new StoreFault('database', 'A row fails its authentication');
    return value;
  }

  /** A keyed hash to index by: equal for equal values, and meaningless without the key. */
  blind(kind: string, ...parts: string[]): string {
    return base64.encode(
      hmac(sha256, this.indexKey, utf8ToBytes(JSON.stringify([kind, ...parts]))).subarray(0, 15),
    );
  }
}
