export const EDITIONS = ['it-0.1.1', 'it-0.1.0'] as const;

export type EditionId = (typeof EDITIONS)[number];

export const DEFAULT_EDITION: EditionId = 'it-0.1.1';

export function isEditionId(text: string): text is EditionId {
  return (EDITIONS as readonly string[]).includes(text);
}
