import { z } from 'zod';
import type { DocumentName } from './host';

const DOCUMENT_NAME = /^(keyring|dossier|(list|pack)-[a-z0-9.-]{1,120})$/;

export const isDocumentName = (name: unknown): name is DocumentName =>
  typeof name === 'string' && DOCUMENT_NAME.test(name);

export const documentNameSchema = z.custom<DocumentName>(isDocumentName, 'not a document name');

export const vaultIdSchema = z.string().regex(/^[\w+/=:.-]{1,128}$/);

export const seqSchema = z.int().min(1).max(999_999_999_999);

export const sealedEntrySchema = z.object({ seq: seqSchema, sealed: z.string().regex(/^[A-Za-z0-9+/=]+$/) });
