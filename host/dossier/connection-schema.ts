import { z } from 'zod';
import type { DossierConnection } from '../../core/bridge/connection';

/** A connection with all its secrets. It exists only in the host. */
export type OpenConnection = DossierConnection<never>;

const MAX_FILES = 8;
const MAX_FILE_CHARACTERS = 2 ** 21;

const files = z.array(z.base64().max(MAX_FILE_CHARACTERS)).min(1).max(MAX_FILES);
const keyFiles = z.object({ files, password: z.string() });
const user = z.string().regex(/^[^:]*$/, 'must hold no colon');
const token = z
  .string()
  .trim()
  .regex(/^[\x21-\x7e]+$/, 'must hold no spaces or accents');
const client = { tokenUrl: z.string().trim(), clientId: z.string().min(1), scope: z.string() };

function schemaWith<Kept>(kept: z.ZodType<Kept>): z.ZodType<DossierConnection<Kept>> {
  const secret = z.string().or(kept);
  return z.object({
    baseUrl: z.string(),
    login: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('none') }),
      z.object({ kind: z.literal('basic'), user, password: secret }),
      z.object({ kind: z.literal('bearer'), token: token.or(kept) }),
      z.object({ kind: z.literal('oauth-secret'), ...client, secret, sendAs: z.enum(['basic', 'post']) }),
      z.object({ kind: z.literal('oauth-jwt'), ...client, key: keyFiles.or(kept), keyId: z.string() }),
    ]),
    clientCertificate: keyFiles.or(kept).optional(),
    authorities: files.optional(),
    proxy: z.object({ url: z.string(), login: z.object({ user, password: secret }).optional() }).optional(),
    allowPlainHttp: z.boolean().optional(),
  });
}

export const connectionSchema = schemaWith(z.null());
export const openConnectionSchema = schemaWith(z.never());
