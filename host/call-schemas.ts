import { isAbsolute } from 'node:path';
import { z } from 'zod';
import { documentNameSchema, sealedEntrySchema, seqSchema, vaultIdSchema } from '../core/bridge/schemas';
import { DOWNLOADABLE_LISTS } from '../core/catalog/published';
import { COUNTRY_CODES } from '../core/country-code';
import { connectionSchema } from './dossier/connection-schema';

const MAX_ENTRIES_READ = 100_000;

export const workspaceSchema = z.enum(['real', 'practice']);

export const countrySchema = z.enum(COUNTRY_CODES);

const folder = z.string().refine(isAbsolute, 'must be a full path').nullable();
const inWorkspace = z.object({ workspace: workspaceSchema });

/** The shapes of the calls in `Host`. */
export const calls = {
  nothing: z.unknown(),
  inWorkspace,
  choice: inWorkspace.extend({ country: countrySchema.optional() }),
  line: z.object({ connected: z.boolean().nullable() }),
  documentName: inWorkspace.extend({ name: documentNameSchema }),
  document: inWorkspace.extend({ name: documentNameSchema, text: z.string() }),
  list: inWorkspace.extend({ list: z.enum(DOWNLOADABLE_LISTS) }),
  entries: inWorkspace.extend({ vaultId: vaultIdSchema, entries: z.array(sealedEntrySchema) }),
  range: inWorkspace.extend({ fromSeq: seqSchema, count: z.int().min(0).max(MAX_ENTRIES_READ) }),
  backupFolder: inWorkspace.extend({ folder }),
  backup: inWorkspace.extend({ folder, keep: z.int().min(1) }),
  key: inWorkspace.extend({ key: z.string().regex(/^[A-Za-z0-9+/]{43}=$/, 'must be 256 bits in base64') }),
  probe: z.object({ connection: connectionSchema, step: z.enum(['metadata', 'search']) }),
  optionalConnection: z.object({ connection: connectionSchema.nullable() }),
  request: inWorkspace.extend({
    request: z.object({
      method: z.enum(['GET', 'POST', 'PUT', 'DELETE']),
      path: z.string(),
      headers: z.record(z.string(), z.string()).optional(),
      body: z.string().optional(),
    }),
  }),
};
