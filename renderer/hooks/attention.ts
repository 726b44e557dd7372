import { createContext, use } from 'react';
import type { Clash } from '../../core/visit/balance';
import type { OutboxSummary } from '../../workstation/queries/outbox';

export interface Attention extends OutboxSummary {
  clashes: Clash[];
  /** Messages that nobody has read. */
  unread: number;
}

export const NOTHING_WAITS: Attention = { queued: 0, refused: 0, oldest: null, clashes: [], unread: 0 };

/** What waits for the dossier or for a person. Read once, for every screen. */
export const AttentionContext = createContext(NOTHING_WAITS);

export const useAttention = (): Attention => use(AttentionContext);
