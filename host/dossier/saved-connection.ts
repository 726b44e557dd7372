import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { DossierConnection, DossierLogin, DossierSummary } from '../../core/bridge/host';
import { loginSchema } from '../call-schemas';
import type { Documents } from '../files/documents';
import { Refusal } from '../refusal';
import { parseBaseUrl } from './address';

const FORMAT = 1;
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const versionSchema = z.object({ format: z.int() });
const savedSchema = z.object({
  baseUrl: z.string(),
  login: z.enum(['none', 'basic', 'bearer']),
  sealed: z.string().nullable(),
});
type Saved = z.infer<typeof savedSchema>;

function parseSaved(text: string): Saved {
  try {
    const json: unknown = JSON.parse(text);
    const { format } = versionSchema.parse(json);
    if (format > FORMAT) throw new Refusal('newer-format', `The saved connection has format ${format}.`);
    const saved = savedSchema.parse(json);
    return { ...saved, baseUrl: parseBaseUrl(saved.baseUrl) };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('damaged', 'The saved connection is unreadable.');
  }
}

/** The address is authenticated with the login, so that a login cannot be moved to another address. */
const boundTo = (baseUrl: string): Buffer => Buffer.from(`banco dossier ${FORMAT} ${baseUrl}`);

function seal(login: DossierLogin, baseUrl: string, key: Buffer): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, key, nonce).setAAD(boundTo(baseUrl));
  const secret = [cipher.update(JSON.stringify(login)), cipher.final()];
  return Buffer.concat([nonce, ...secret, cipher.getAuthTag()]).toString('base64');
}

function unseal(sealed: string, baseUrl: string, key: Buffer): DossierLogin {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(boundTo(baseUrl)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const plain = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
    return loginSchema.parse(JSON.parse(plain.toString()));
  } catch {
    throw new Refusal('credentials-locked', 'The saved login does not open with this key and address.');
  }
}

/** The real dossier's address and login, kept as the `dossier` document. */
export class SavedConnection {
  #key: Buffer | null = null;

  constructor(private readonly documents: Documents) {}

  unlock(key: string): void {
    this.#key = Buffer.from(key, 'base64');
  }

  async summary(): Promise<DossierSummary | null> {
    const saved = await this.#read();
    return saved && { baseUrl: saved.baseUrl, login: saved.login };
  }

  async open(): Promise<DossierConnection> {
    const saved = await this.#read();
    if (saved === null) throw new Refusal('no-dossier', 'No dossier is configured.');
    const { baseUrl, login, sealed } = saved;
    return {
      baseUrl,
      login: login === 'none' ? { kind: login } : unseal(sealed ?? '', baseUrl, this.#needKey()),
    };
  }

  async save(connection: DossierConnection | null): Promise<void> {
    await this.#refuseToReplaceNewer();
    if (connection === null) return this.documents.remove('dossier');
    const { baseUrl, login } = connection;
    const sealed = login.kind === 'none' ? null : seal(login, baseUrl, this.#needKey());
    await this.#write({ baseUrl, login: login.kind, sealed });
  }

  /** Takes back the document as a backup holds it. */
  async restore(text: string): Promise<void> {
    await this.#refuseToReplaceNewer();
    await this.#write(parseSaved(text));
  }

  async #read(): Promise<Saved | null> {
    const text = await this.documents.read('dossier');
    return text === null ? null : parseSaved(text);
  }

  #write(saved: Saved): Promise<void> {
    return this.documents.write('dossier', JSON.stringify({ format: FORMAT, ...saved }));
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
