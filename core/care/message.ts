import type { Instant } from '../calendar';

// These types are stored: see docs/storage.md. Null means "not known".

/** The Belgian communication model's `string320`. Banco keeps to it in every country. */
export const MAX_TEXT = 320;

/** An attachment lives in the journal and in every backup. */
export const MAX_ATTACHMENT_BYTES = 1_000_000;

export const TOPICS = ['substitution', 'prescription', 'interaction', 'adherence', 'other'] as const;

export type Topic = (typeof TOPICS)[number];

export interface Correspondent {
  name: string | null;
  /** A professional's national identifier. */
  personId: string | null;
  /** Where the dossier keeps them, if a message of theirs said so. */
  reference?: string;
}

export interface Attachment {
  name: string;
  contentType: string;
  /** Base64. Null for a received one that is too large, or that is only a link. */
  data: string | null;
  /** Where the sender says that it is. Banco shows the address, and never follows it. */
  url?: string;
}

/** A note to or from somebody who looks after the patient. It never changes. */
export interface Message {
  id: string;
  at: Instant;
  from: Correspondent;
  to: Correspondent[];
  /** The code is null for a topic in somebody else's words. */
  topic: { code: Topic | null; text: string } | null;
  text: string;
  attachments: Attachment[];
  /** The message that it answers, with that one's place in the dossier if it was received. */
  inResponseTo: { id: string; reference: string | null } | null;
  /** The id of the dispensed line that it is about. */
  about: string | null;
  /** Where the dossier keeps a message that was received. Null for our own. */
  received: string | null;
}

/** As it is stored and sent. */
export const cleanText = (typed: string): string => typed.normalize('NFC').trim();

/** In UTF-16 units, as the reference validator counts: an emoji is two. */
export const lengthOf = (typed: string): number => cleanText(typed).length;

export const bytesIn = (base64: string): number => Math.floor((base64.replace(/=+$/, '').length * 3) / 4);

export type MessageProblem = 'no-recipient' | 'no-text' | 'too-long' | 'attachment-too-large';

export function problemOf({
  to,
  text,
  attachments,
}: Pick<Message, 'to' | 'text' | 'attachments'>): MessageProblem | null {
  if (to.length === 0) return 'no-recipient';
  if (lengthOf(text) === 0) return 'no-text';
  if (lengthOf(text) > MAX_TEXT) return 'too-long';
  const bytes = attachments.reduce((sum, { data }) => sum + bytesIn(data ?? ''), 0);
  return bytes > MAX_ATTACHMENT_BYTES ? 'attachment-too-large' : null;
}

/** Conversations in the order given, the one that moved last first. */
export function threadsOf<T extends { content: Message }>(oldestFirst: readonly T[]): T[][] {
  const parents = new Map(oldestFirst.map(({ content }) => [content.id, content.inResponseTo?.id]));
  const threads = new Map<string, T[]>();
  for (const each of oldestFirst) {
    // A set, since somebody else's messages may answer each other in a circle.
    const ancestors = new Set([each.content.id]);
    for (const id of ancestors) ancestors.add(parents.get(id) ?? id);
    const root = [...ancestors].at(-1) ?? each.content.id;
    const thread = [...(threads.get(root) ?? []), each];
    threads.delete(root);
    threads.set(root, thread);
  }
  return [...threads.values()].reverse();
}
