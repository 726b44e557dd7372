import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { DossierConnection, DossierSummary } from '../../core/bridge/connection';
import type { Documents } from '../files/documents';
import { Refusal } from '../refusal';
import { parseBaseUrl } from './address';
import { openConnectionSchema } from './connection-schema';
import type { OpenConnection } from './connection-schema';
import { withKeptSecrets, withoutSecrets } from './kept-secrets';
import { readClientCertificate } from './key-files';

export const CONNECTION_FORMAT = 1;
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const versionSchema = z.object({ format: z.int() });
const savedSchema = z.object({
  baseUrl: z.string(),
  login: z.enum(['none', 'basic', 'bearer', 'oauth-secret', 'oauth-jwt']),
  sealed: z.string().nullable(),
});
type Saved = z.infer<typeof savedSchema>;

function parseSaved(text: string): Saved {
  try {
    const json: unknown = JSON.parse(text);
    const { format } = versionSchema.parse(json);
    if (format > CONNECTION_FORMAT)
      throw new Refusal('newer-format', `The saved connection has format ${format}.`);
    const saved = savedSchema.parse(json);
    // Consent to plain HTTP is sealed, and is checked once the connection is open.
    return { ...saved, baseUrl: parseBaseUrl(saved.baseUrl, saved.sealed !== null) };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('damaged', 'The saved connection is unreadable.');
  }
}

/** The address is authenticated with the login, so that a login cannot be moved to another address. */
const boundTo = (baseUrl: string): Buffer => Buffer.from(`banco dossier ${CONNECTION_FORMAT} ${baseUrl}`);

function seal({ baseUrl, ...rest }: OpenConnection, key: Buffer): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(boundTo(baseUrl));
  const secret = [cipher.update(JSON.stringify(rest)), cipher.final()];
  return Buffer.concat([nonce, ...secret, cipher.getAuthTag()]).toString('base64');
}

function unseal(sealed: string, baseUrl: string, key: Buffer): OpenConnection {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(boundTo(baseUrl)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const plain = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
    return openConnectionSchema.parse({ ...JSON.parse(plain.toString()), baseUrl });
  } catch {
    throw new Refusal('credentials-locked', 'The saved login does not open with this key and address.');
  }
}

const isBareAddress = ({ baseUrl, login, ...options }: OpenConnection): boolean =>
  login.kind === 'none' && !Object.values(options).some(Boolean);

/** The real dossier's connection, kept as the `dossier` document. */
export class SavedConnection {
  #key: Buffer | null = null;
  /** Each request needs it, and would otherwise wait for the disk. Dropped whenever the document or the key changes. */
  #opened: Promise<OpenConnection> | null = null;

  constructor(private readonly documents: Documents) {}

  unlock(key: string): void {
    this.#key = Buffer.from(key, 'base64');
    this.#opened = null;
  }

  async summary(): Promise<DossierSummary | null> {
    const saved = await this.#read();
    if (saved === null) return null;
    const open = await this.#openIfPossible();
    return {
      baseUrl: saved.baseUrl,
      login: saved.login,
      settings: open && withoutSecrets(open),
      certificate: open?.clientCertificate && readClientCertificate(open.clientCertificate).facts,
    };
  }

  open(): Promise<OpenConnection> {
    this.#opened ??= this.#open().catch((error: unknown) => {
      this.#opened = null;
      throw error;
    });
    return this.#opened;
  }

  /** Fills in the secrets that the page asks to keep. */
  async complete(connection: DossierConnection): Promise<OpenConnection> {
    return withKeptSecrets(connection, await this.#openIfPossible());
  }

  async save(connection: OpenConnection | null): Promise<void> {
    await this.#refuseToReplaceNewer();
    if (connection === null) return this.#write(null);
    const sealed = isBareAddress(connection) ? null : seal(connection, this.#needKey());
    await this.#write({ baseUrl: connection.baseUrl, login: connection.login.kind, sealed });
  }

  /** Takes back the document as a backup holds it. */
  async restore(text: string): Promise<void> {
    await this.#refuseToReplaceNewer();
    await this.#write(parseSaved(text));
  }

  async #open(): Promise<OpenConnection> {
    const saved = await this.#read();
    if (saved === null) throw new Refusal('no-dossier', 'No dossier is configured.');
    const { baseUrl, login, sealed } = saved;
    if (login === 'none' && sealed === null) return { baseUrl, login: { kind: login } };
    return unseal(sealed ?? '', baseUrl, this.#needKey());
  }

  /** One that is missing, locked or damaged has no secrets to keep, and can still be replaced. */
  #openIfPossible(): Promise<OpenConnection | undefined> {
    return this.#open().catch((error: unknown) => {
      if (error instanceof Refusal) return undefined;
      throw error;
    });
  }

  async #read(): Promise<Saved | null> {
    const text = await this.documents.read('dossier');
    return text === null ? null : parseSaved(text);
  }

  #write(saved: Saved | null): Promise<void> {
    // Documents are read and written in turn, so the next reading sees this change.
    this.#opened = null;
    if (saved === null) return this.documents.remove('dossier');
    return this.documents.write('dossier', JSON.stringify({ format: CONNECTION_FORMAT, ...saved }));
  }

  /** A damaged one may be replaced: that is how it is mended. */
  async #refuseToReplaceNewer(): Promise<void> {
    await this.#read().catch((error: unknown) => {
      if (error instanceof Refusal && error.code === 'newer-format') throw error;
    });
  }

  #needKey(): Buffer {
    if (this.#key === null)
      throw new Refusal('credentials-locked', 'Nobody has signed in since Banco started.');
    return this.#key;
  }
}
